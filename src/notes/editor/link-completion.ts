import {
  autocompletion,
  completionStatus,
  startCompletion,
  type Completion,
  type CompletionSource,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { linkTextFor } from '../../formats/link-text';
import { inBackground } from '../../workers/client';

const OPEN_LINK = /\[\[[^[\]|]*$/;
const CLOSING = /^[^[\]|\n]*?(\\?\|[^[\]\n]*)?\]\]/;
/** As far back as completion itself looks. */
const LOOKBEHIND = 250;

/** Writes the name and the closing brackets. A link that is already closed keeps its label. */
const apply: Completion['apply'] = (view, { label }, from, to) => {
  const [closing = '', ownWords = ''] = CLOSING.exec(view.state.sliceDoc(to, to + 200)) ?? [];
  const insert = `${label}${ownWords}]]`;
  view.dispatch({
    changes: { from, to: to + closing.length, insert },
    selection: { anchor: from + insert.length },
    userEvent: 'input.complete',
  });
};

/** Left to start by itself, completion would follow every keystroke with a second update of the editor. */
const startInLinks = EditorView.updateListener.of(({ view, state, transactions }) => {
  const hasTyped = transactions.some((transaction) => transaction.isUserEvent('input.type'));
  if (!hasTyped || completionStatus(state)) return;
  const { head } = state.selection.main;
  const before = state.sliceDoc(Math.max(state.doc.lineAt(head).from, head - LOOKBEHIND), head);
  if (OPEN_LINK.test(before)) startCompletion(view);
});

/** Offers the names of other notes after `[[`, the last edited first. */
export function linkCompletion(noteId: string): Extension {
  const source: CompletionSource = async (context) => {
    const opened = context.matchBefore(OPEN_LINK);
    if (!opened) return null;
    const others = (await inBackground('listNoteNames', undefined)).filter(({ id }) => id !== noteId);
    const names = [...new Set(others.map(({ title }) => linkTextFor(title)))];
    const options = names.map((label, index) => ({ label, apply, sortText: String(index).padStart(7, '0') }));
    return { from: opened.from + 2, options, validFor: /^[^[\]|]*$/ };
  };
  const settings = { activateOnTyping: false, icons: false, maxRenderedOptions: 30, interactionDelay: 0 };
  return [autocompletion({ override: [source], ...settings }), startInLinks];
}
