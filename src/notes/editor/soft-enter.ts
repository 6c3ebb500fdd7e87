import type { Extension } from '@codemirror/state';
import { EditorView, runScopeHandlers } from '@codemirror/view';

/**
 * On Android CodeMirror works out an on-screen Enter from what it did to the page. It misses one that replaces a
 * selection or comes with a corrected word, and keeps the browser's two line breaks. This takes them apart again.
 */
export function softEnter(): Extension {
  let wasEnterLast = false;
  return [
    EditorView.domEventObservers({
      beforeinput: ({ inputType }) => {
        wasEnterLast = inputType === 'insertParagraph' || inputType === 'insertLineBreak';
      },
    }),
    EditorView.inputHandler.of((view, from, to, text) => {
      const [, insert] = /^(.*)\n{1,2}$/.exec(text) ?? [];
      if (!wasEnterLast || insert === undefined) return false;
      const selection = { anchor: from + insert.length };
      view.dispatch({ changes: { from, to, insert }, selection, userEvent: 'input.type' });
      runScopeHandlers(view, new KeyboardEvent('keydown', { key: 'Enter' }), 'editor');
      return true;
    }),
  ];
}
