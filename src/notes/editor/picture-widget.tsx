import { WidgetType, type EditorView } from '@codemirror/view';
import { render } from 'preact';
import { AttachedPicture } from '../attachments/AttachedPicture';

/** Shows an attached picture under the Markdown that names it. */
export class PictureWidget extends WidgetType {
  readonly id: string;
  readonly #alt: string;

  constructor(id: string, alt: string) {
    super();
    this.id = id;
    this.#alt = alt;
  }

  override eq(other: PictureWidget): boolean {
    return other.id === this.id;
  }

  toDOM(view: EditorView): HTMLElement {
    const holder = document.createElement('span');
    holder.className = 'md-picture';
    holder.addEventListener('load', () => view.requestMeasure(), { capture: true });
    render(<AttachedPicture id={this.id} alt={this.#alt} />, holder);
    return holder;
  }

  override destroy(holder: HTMLElement): void {
    render(null, holder);
  }
}
