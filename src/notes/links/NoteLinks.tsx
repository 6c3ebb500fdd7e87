import { NotebookText } from 'lucide';
import type { VNode } from 'preact';
import { Icon } from '../../ui/Icon';
import { href } from '../../ui/navigation';
import { notePath } from '../view';
import type { NoteName } from './names';
import './NoteLinks.css';

/** The notes that have to do with what is on screen, at its foot. */
export function NoteLinks({ heading, notes }: { heading: string; notes: NoteName[] }): VNode | null {
  if (notes.length === 0) return null;
  return (
    <section class="note-links" aria-label={heading}>
      <h2>{heading}</h2>
      {notes.map(({ id, title }) => (
        <a key={id} href={href(notePath(id))}>
          <Icon icon={NotebookText} />
          <bdi class="one-line">{title}</bdi>
        </a>
      ))}
    </section>
  );
}
