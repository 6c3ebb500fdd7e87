import { EditorView } from '@codemirror/view';
import { styledMarkdown } from './markdown-styles';

const SAMPLE =
  '## Heading\n\nPlain, **strong** and _stressed_ text, with a [[link]] and a #tag.\n\n- [ ] Task';

/**
 * The first editor of a launch loads fonts and styles and runs cold code. This one is laid out, but never seen.
 * It would replace the styles of an editor that is open.
 */
export function rehearseEditor(): void {
  const stage = document.body.appendChild(document.createElement('div'));
  stage.className = 'note-body visually-hidden';
  const view = new EditorView({ parent: stage, doc: SAMPLE, extensions: styledMarkdown });
  view.coordsAtPos(0);
  view.destroy();
  stage.remove();
}
