import { appendTo, createNote } from '../notes/actions';
import { rememberCursor } from '../notes/editor/cursor';
import { MAX_TITLE_LENGTH } from '../notes/limits';
import { changeNote, type OpenNote } from '../notes/open-note';
import { logActivity } from '../store/activity';
import { randomId } from '../store/ids';
import { setItemState } from '../store/items';
import type { ItemRow } from '../store/schema';
import { t } from '../ui/messages';
import { appUrl } from '../workers/app-url';
import type { Passage } from './passages';
import { quotation } from './quotation';

export interface Clipping {
  row: ItemRow;
  publisher: string;
  /** Null for a note about the whole item. */
  passage: Passage | null;
}

/** Adds a clip to the end of a note, or to a new one named after the item. Resolves with the note's id. */
export async function clipToNote(
  { row, publisher, passage }: Clipping,
  existingId?: string,
): Promise<string> {
  const clipId = randomId().slice(0, 8);
  const title = row.title || t.feeds.untitled;
  const clip = { itemId: row.id, passage: '', offset: 0, ...passage };
  const add = (note: OpenNote): void => {
    note.doc.transact(() => {
      appendTo(
        note,
        quotation(clip.passage, { title, publisher, url: row.link ?? appUrl(`items/${row.id}`) }, clipId),
      );
      note.clips.set(clipId, clip);
    });
    // The note opens ready for a remark under the quotation.
    rememberCursor(note.id, { field: 'body', anchor: note.body.length, head: note.body.length });
  };
  // First, so that no clean-up can come between a note and its article.
  await setItemState([row.id], { clipped: true });
  if (existingId) await changeNote(existingId, add);
  const noteId = existingId ?? (await createNote(title.slice(0, MAX_TITLE_LENGTH), add));
  await logActivity({ kind: 'clipped', title, path: `/notes/${noteId}` });
  return noteId;
}
