import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { reaches } from '../model/update-reach';
import type { OpenNote } from '../open-note';

// On Android CodeMirror would use the EditContext API, where any edit from elsewhere that arrives in mid-word
// leaves the word's last letters doubled. Plain contenteditable does so only for an edit to the same line.
Object.assign(EditorView, { EDIT_CONTEXT: false });

const afterNextFrame = (task: () => void): void =>
  void requestAnimationFrame(() => requestAnimationFrame(task));

/** While an IME is composing a word, edits from elsewhere to that line wait for it. Other lines change at once. */
export function shieldComposition(note: OpenNote): Extension {
  let isComposing = false;
  // The editor reads what is typed after a word's end only at the next frame, and any edit before that discards it.
  let unreadEndings = 0;

  const mustWait = (view: EditorView, update: Uint8Array): boolean => {
    if (!view.dom.isConnected) return false;
    const { from, to } = view.state.doc.lineAt(view.state.selection.main.head);
    return unreadEndings > 0 || reaches(update, note.body, from, to);
  };
  const end = (): void => {
    isComposing = false;
    unreadEndings++;
    afterNextFrame(() => {
      if (--unreadEndings === 0 && !isComposing) note.holdBack('body', null);
    });
  };
  return EditorView.domEventObservers({
    compositionstart: (_event, view) => {
      isComposing = true;
      note.holdBack('body', (update) => mustWait(view, update));
    },
    compositionend: end,
    blur: end,
  });
}
