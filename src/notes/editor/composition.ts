import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { reaches } from '../model/update-reach';
import type { OpenNote } from '../open-note';

/** The editor reads a composition's last change a frame after the browser says that it has ended. */
const SETTLE_MS = 100;

// On Android CodeMirror would use the EditContext API, where any edit from elsewhere that arrives in mid-word
// leaves the word's last letters doubled. Plain contenteditable does so only for an edit to the same line.
Object.assign(EditorView, { EDIT_CONTEXT: false });

/** While an IME is composing a word, edits from elsewhere to that line wait for it. Other lines change at once. */
export function shieldComposition(note: OpenNote): Extension {
  let release: ReturnType<typeof setTimeout> | undefined;
  const releaseSoon = (): void => {
    clearTimeout(release);
    release = setTimeout(() => note.holdBack('body', null), SETTLE_MS);
  };
  return EditorView.domEventObservers({
    compositionstart: (_event, view) => {
      clearTimeout(release);
      note.holdBack('body', (update) => {
        const { from, to } = view.state.doc.lineAt(view.state.selection.main.head);
        return view.dom.isConnected && reaches(update, note.body, from, to);
      });
    },
    compositionend: releaseSoon,
    blur: releaseSoon,
  });
}
