// Runs in the browser: the editor's library alone, with no Markdown and no saving.
import { standardKeymap } from '@codemirror/commands';
import { EditorView, keymap } from '@codemirror/view';
import { longNote } from '../library/texts';

// As in the app.
Object.assign(EditorView, { EDIT_CONTEXT: false });

export function show(bytes: number) {
  document.head.innerHTML = '<meta name="viewport" content="width=device-width">';
  const type = EditorView.theme({ '.cm-scroller': { font: '18px / 1.65 serif' } });
  const extensions = [EditorView.lineWrapping, keymap.of(standardKeymap), type];
  document.body.replaceChildren(new EditorView({ doc: longNote(bytes).body, extensions }).dom);
}
