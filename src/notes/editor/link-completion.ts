import { autocompletion, type Completion, type CompletionSource } from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { inBackground } from '../../workers/client';
import { linkTextFor } from '../links/resolve';

/** Writes the name and the closing brackets, unless those are already there. */
const apply: Completion['apply'] = (view, { label }, from, to) => {
  const closing = /^[^[\]\n]*\]\]/.exec(view.state.sliceDoc(to, to + 200))?.[0] ?? '';
  const insert = `${label}]]`;
  view.dispatch({
    changes: { from, to: to + closing.length, insert },
    selection: { anchor: from + insert.length },
    userEvent: 'input.complete',
  });
};

/** Offers the names of other notes after `[[`, the last edited first. */
export function linkCompletion(noteId: string): Extension {
  const source: CompletionSource = async (context) => {
    const opened = context.matchBefore(/\[\[[^[\]|]*/);
    if (!opened) return null;
    const others = (await inBackground('listNoteNames', undefined)).filter(({ id }) => id !== noteId);
    const names = [...new Set(others.map(({ title }) => linkTextFor(title)))];
    const options = names.map((label, index) => ({ label, apply, sortText: String(index).padStart(7, '0') }));
    return { from: opened.from + 2, options, validFor: /^[^[\]|]*$/ };
  };
  return autocompletion({ override: [source], icons: false, maxRenderedOptions: 30, interactionDelay: 0 });
}
