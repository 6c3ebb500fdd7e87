// Enter and Backspace in lists and quotations.
import {
  deleteMarkupBackward,
  insertNewlineContinueMarkupCommand,
  markdownLanguage,
} from '@codemirror/lang-markdown';
import { ensureSyntaxTree, indentUnit, Language } from '@codemirror/language';
import {
  EditorState,
  type ChangeSpec,
  type Extension,
  type StateCommand,
  type Transaction,
} from '@codemirror/state';
import { markdownParser } from '../markdown/language';
import { ITEM_MARKS, stretchAround } from './stretch';

/** Enough to see whether a list has blank lines between its items. */
const CONTEXT_LENGTH = 500;
const ONLY_MARKS = /^[\s>*+\-\d.)]+$/;

// Sharing the stock language's data is what lets its commands recognise ours.
const language = new Language(markdownLanguage.data, markdownParser);

/** A list that came with tabs goes on with them. */
export const indentLikeTheLine: Extension = indentUnit.compute(['doc', 'selection'], ({ doc, selection }) =>
  doc.lineAt(selection.main.head).text.startsWith('\t') ? '\t' : '  ',
);

/** The stock commands need a document that is parsed whole, so they run on a copy of the blocks around the cursor. */
function nearCursor(command: StateCommand, userEvent: string): StateCommand {
  return ({ state, dispatch }) => {
    const { main } = state.selection;
    if (!main.empty) return false;
    const { from, to } = stretchAround(state.doc, main, CONTEXT_LENGTH);
    const copy = EditorState.create({
      doc: state.doc.slice(from, to),
      selection: { anchor: main.head - from },
      extensions: [language, indentLikeTheLine],
    });
    ensureSyntaxTree(copy, copy.doc.length, Infinity);
    const carryOver = (done: Transaction): void => {
      const changes: ChangeSpec[] = [];
      done.changes.iterChanges((start, end, _from, _to, insert) =>
        changes.push({ from: from + start, to: from + end, insert }),
      );
      const selection = { anchor: from + done.newSelection.main.head };
      dispatch(state.update({ changes, selection, userEvent, scrollIntoView: true }));
    };
    // The tree reaches the state with its next update.
    return command({ state: copy.update().state, dispatch: carryOver });
  };
}

export const continueList = nearCursor(insertNewlineContinueMarkupCommand({ nonTightLists: false }), 'input');

export const deleteListMark: StateCommand = (target) => {
  const { doc, selection } = target.state;
  const { head, empty } = selection.main;
  const line = doc.lineAt(head);
  const before = doc.sliceString(line.from, head);
  if (ONLY_MARKS.test(before)) return nearCursor(deleteMarkupBackward, 'delete')(target);
  const [marks, bullet = ''] = ITEM_MARKS.exec(before) ?? [];
  if (!empty || marks !== before) return false;
  // The stock command would leave six spaces in place of a box.
  const changes = { from: line.from + bullet.length, to: head };
  target.dispatch(target.state.update({ changes, userEvent: 'delete', scrollIntoView: true }));
  return true;
};
