import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** Not part of CodeMirror's public interface, so it may go in any release. A browser test covers its effect. */
interface Internals {
  inputState?: { endAndroidSelection?: () => void };
}

function endDrag(view: EditorView): void {
  (view as Internals).inputState?.endAndroidSelection?.();
}

/**
 * On Android CodeMirror stops moving the page's caret for a second after a selection changes, in case a handle is
 * still being dragged. What is typed in that second would land where the caret was left, so any sign of typing,
 * and leaving the editor, ends the wait.
 */
export const typingEndsSelectionDrag: Extension = [
  EditorView.domEventObservers({
    keydown: (_event, view) => endDrag(view),
    blur: (_event, view) => endDrag(view),
  }),
  EditorView.updateListener.of(({ view, docChanged }) => {
    if (docChanged) endDrag(view);
  }),
];
