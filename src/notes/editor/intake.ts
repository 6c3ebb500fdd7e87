// What comes into the editor from outside: pasted and dropped files, and text past the limit.
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { ySyncAnnotation } from 'y-codemirror.next';
import { t } from '../../ui/messages';
import { attempt, showToast } from '../../ui/toast';
import { appendTo } from '../actions';
import { attachFiles } from '../attachments/files';
import { MAX_BODY_LENGTH } from '../limits';
import { changeNote } from '../open-note';

/** Attaches files at the cursor, each on a line of its own, or at the end if the editor has closed meanwhile. */
export async function insertFiles(view: EditorView, noteId: string, files: File[]): Promise<void> {
  const markdown = (await attachFiles(noteId, files)).join('\n');
  if (!markdown) return;
  if (!view.dom.isConnected) return changeNote(noteId, (note) => appendTo(note, markdown));
  const { to } = view.state.selection.main;
  const insert = `${to === view.state.doc.lineAt(to).from ? '' : '\n'}${markdown}\n`;
  view.dispatch({
    changes: { from: to, insert },
    selection: { anchor: to + insert.length },
    scrollIntoView: true,
  });
}

// What another tab or device wrote is never refused, and neither is making an overlong note shorter.
const lengthLimit = EditorState.transactionFilter.of((transaction) => {
  const { newLength, length } = transaction.changes;
  if (newLength <= Math.max(length, MAX_BODY_LENGTH) || transaction.annotation(ySyncAnnotation))
    return transaction;
  showToast(t.notes.tooLong(MAX_BODY_LENGTH));
  return [];
});

export function intake(noteId: string): Extension {
  const take = (view: EditorView, data: DataTransfer | null): boolean => {
    const files = [...(data?.files ?? [])];
    if (files.length > 0) attempt(insertFiles(view, noteId, files));
    return files.length > 0;
  };
  return [
    lengthLimit,
    EditorView.domEventHandlers({
      // Office programs put a picture of the copied text beside the text itself.
      paste: ({ clipboardData: data }, view) =>
        !(data?.getData('text/plain') && data.getData('text/html')) && take(view, data),
      drop: (event, view) => {
        if (event.dataTransfer?.files.length)
          view.dispatch({ selection: { anchor: view.posAtCoords(event, false) } });
        return take(view, event.dataTransfer);
      },
    }),
  ];
}
