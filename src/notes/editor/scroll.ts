import { EditorView } from '@codemirror/view';
import { recall, remember } from '../../ui/positions';

/**
 * Restores and then tracks a note's scroll position as the line at the top and its distance from the edge.
 * Pixels alone would drift, because the editor only estimates the height of lines that it has not drawn.
 */
export function keepScrollPosition(view: EditorView, noteId: string): () => void {
  const key = `scroll:${noteId}`;
  const scroller = view.dom.closest('.pane-scroll');
  if (!scroller) return () => {};
  const lineTop = (position: number): number =>
    view.documentTop + view.lineBlockAt(position).top - scroller.getBoundingClientRect().top;

  const [stored, offset = 0] = recall(key) ?? [];
  if (stored !== undefined) {
    const position = Math.min(stored, view.state.doc.length);
    view.dispatch({ effects: EditorView.scrollIntoView(position, { y: 'start' }) });
    // By the next frame the editor has drawn that line, and its true place is known.
    requestAnimationFrame(() => (scroller.scrollTop += lineTop(position) - offset));
  }

  const onScroll = (): void => {
    const { from } = view.lineBlockAtHeight(scroller.getBoundingClientRect().top - view.documentTop);
    remember(key, scroller.scrollTop > 0 ? [from, lineTop(from)] : []);
  };
  scroller.addEventListener('scroll', onScroll, { passive: true });
  return () => scroller.removeEventListener('scroll', onScroll);
}
