import { readItemRow } from '../../store/items';
import { currentPath, navigate, queryOf, withQuery } from '../../ui/navigation';
import { createNote } from '../actions';
import { downloadAttachment } from '../attachments/files';
import type { Target } from '../markdown/target';
import type { NoteDoc } from '../model/note-doc';
import { untilSettled } from '../settled';
import { modePath, noteListPath } from '../view';
import { resolveLink } from './resolve';

const clipPath = (itemId: string, clipId: string): string => withQuery(`/items/${itemId}`, { clip: clipId });

/** A link to a note that does not exist yet makes it. */
async function openNoteNamed(name: string): Promise<void> {
  await untilSettled();
  const id = await resolveLink(name);
  const mode = id && queryOf(currentPath.value).mode === 'read' ? 'read' : undefined;
  navigate(modePath(id ?? (await createNote(name)), mode));
}

export async function follow(target: Target, note: NoteDoc): Promise<void> {
  if (target.kind === 'note') return openNoteNamed(target.name);
  if (target.kind === 'tag') return navigate(noteListPath({ shelf: 'notes', tag: target.tag }));
  if (target.kind === 'attachment') return downloadAttachment(target.id);
  const itemId = target.clipId && note.clips.get(target.clipId)?.itemId;
  // Without the stored article, a clip's source is the web page.
  if (itemId && target.clipId && (await readItemRow(itemId))) navigate(clipPath(itemId, target.clipId));
  else window.open(target.url, '_blank', 'noopener,noreferrer');
}
