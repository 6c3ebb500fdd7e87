import { announce } from './changes';
import { database, write } from './database';
import type { NoteRow } from './schema';

export interface StoredNote {
  row: NoteRow | undefined;
  updates: Uint8Array[];
  /** The key of the newest update read so far. Pass it back to read only what came after. */
  position: number;
}

/** Reads nothing and commits at once, so that it finishes even if the page is frozen straight after. */
export async function appendNoteUpdate(row: NoteRow, update: Uint8Array): Promise<void> {
  await write(['notes', 'noteUpdates', 'unsettledNotes'], (transaction) => {
    const requests = [
      transaction.objectStore('noteUpdates').add({ noteId: row.id, update }),
      transaction.objectStore('notes').put(row),
      transaction.objectStore('unsettledNotes').put(true, row.id),
    ];
    transaction.commit();
    return Promise.all(requests);
  });
  announce('notes', [row.id]);
}

export async function readNote(id: string, after = 0): Promise<StoredNote> {
  const transaction = (await database()).transaction(['notes', 'noteUpdates']);
  const log = transaction.objectStore('noteUpdates');
  const [row, keys] = await Promise.all([
    transaction.objectStore('notes').get(id),
    log.index('noteId').getAllKeys(id),
  ]);
  const entries = await Promise.all(keys.filter((key) => key > after).map((key) => log.get(key)));
  return { row, updates: entries.flatMap((entry) => entry?.update ?? []), position: keys.at(-1) ?? after };
}

export async function unsettledNoteIds(): Promise<string[]> {
  return (await database()).getAllKeys('unsettledNotes');
}

/**
 * Stores what was derived from a note's updates up to `position`, and swaps those for `compacted` if given.
 * Does nothing when the note has been edited since.
 */
export async function settleNote(row: NoteRow, position: number, compacted?: Uint8Array): Promise<void> {
  await write(['notes', 'noteUpdates', 'unsettledNotes'], async (transaction) => {
    const log = transaction.objectStore('noteUpdates');
    const keys = await log.index('noteId').getAllKeys(row.id);
    if (keys.pop() !== position) return;
    await Promise.all([
      transaction.objectStore('notes').put(row),
      transaction.objectStore('unsettledNotes').delete(row.id),
      // Reusing the newest key means that a tab which has read that far need not read it again.
      ...(compacted
        ? [log.put({ noteId: row.id, update: compacted }, position), ...keys.map((key) => log.delete(key))]
        : []),
    ]);
  });
  announce('notes', [row.id]);
}
