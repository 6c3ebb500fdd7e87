import { announce } from './changes';
import { database, write, type Reading, type StoreName } from './database';
import type { Activity, NoteFacts, NoteRow, NoteVersion } from './note-schema';
import { queueForSync } from './outbox';
import { askForEach, readKeys, readValues } from './paging';
import { queueForIndex } from './search-queue';

/** All that one edit writes. */
export interface NoteEdit {
  row: NoteRow;
  update: Uint8Array;
  versions: NoteVersion[];
  activity?: Activity;
}

export interface StoredNote {
  row: NoteRow | undefined;
  updates: Uint8Array[];
  /** The key of the newest update read so far. Pass it back to read only what came after. */
  position: number;
  /** Set if the note has ever been erased. It still is unless it has updates. */
  tombstone: Uint8Array | undefined;
}

/** What was derived from a note's updates up to `position`. */
export interface Settlement {
  row: NoteRow;
  facts: NoteFacts;
  position: number;
  /** One update to stand for all of them. */
  compacted?: Uint8Array;
}

/** Reads nothing and commits at once, so that it finishes even if the page is frozen straight after. */
export async function appendNoteEdit(
  { row, update, versions, activity }: NoteEdit,
  writer?: number,
): Promise<void> {
  await write(
    ['notes', 'noteUpdates', 'unsettledNotes', 'noteVersions', 'activity', 'outbox'],
    (transaction) => {
      const requests = [
        transaction.objectStore('noteUpdates').add({ noteId: row.id, update }),
        transaction.objectStore('notes').put(row),
        transaction.objectStore('unsettledNotes').put(true, row.id),
        queueForSync(transaction, 'note', [row.id]),
        ...versions.map((version) => transaction.objectStore('noteVersions').put(version)),
        ...(activity ? [transaction.objectStore('activity').put(activity)] : []),
      ];
      transaction.commit();
      return Promise.all(requests);
    },
  );
  announce('notes', [row.id], writer);
  if (activity) announce('activity', [activity.id]);
}

export async function readNoteIn(transaction: Reading, id: string, after = 0): Promise<StoredNote> {
  const log = transaction.objectStore('noteUpdates');
  const [row, keys, tombstone, all] = await Promise.all([
    transaction.objectStore('notes').get(id),
    log.index('noteId').getAllKeys(id),
    transaction.objectStore('erasedNotes').get(id),
    after === 0 ? log.index('noteId').getAll(id) : undefined,
  ]);
  const entries = all ?? (await Promise.all(keys.filter((key) => key > after).map((key) => log.get(key))));
  return {
    row,
    tombstone,
    updates: entries.flatMap((entry) => entry?.update ?? []),
    position: keys.at(-1) ?? after,
  };
}

export async function readNote(id: string, after = 0): Promise<StoredNote> {
  const names: StoreName[] = ['notes', 'noteUpdates', 'erasedNotes'];
  return readNoteIn((await database()).transaction(names), id, after);
}

/** Each note's updates, in as few requests as can be. */
export function readUpdatesOf(ids: string[]): Promise<Uint8Array[][]> {
  return askForEach('noteUpdates', ids, async (store, id) =>
    (await store.index('noteId').getAll(id)).map(({ update }) => update),
  );
}

/** For the worker: with many notes, this takes too long for a page. */
export function readAllNoteRows(): Promise<NoteRow[]> {
  return readValues('notes');
}

export function unsettledNoteIds(): Promise<string[]> {
  return readKeys('unsettledNotes');
}

/** A note that has been edited since its settlement was worked out is passed over, and stays unsettled. */
export async function storeSettlements(settlements: Settlement[]): Promise<void> {
  const ids = settlements.map(({ row }) => row.id);
  await write(['notes', 'noteFacts', 'noteUpdates', 'unsettledNotes', 'notesToIndex'], (transaction) => {
    const log = transaction.objectStore('noteUpdates');
    const store = async ({ row, facts, position, compacted }: Settlement): Promise<unknown> => {
      const keys = await log.index('noteId').getAllKeys(row.id);
      if (keys.pop() !== position) return undefined;
      return Promise.all([
        transaction.objectStore('notes').put(row),
        transaction.objectStore('noteFacts').put(facts),
        transaction.objectStore('unsettledNotes').delete(row.id),
        // Reusing the newest key means that a tab which has read that far need not read it again.
        ...(compacted
          ? [log.put({ noteId: row.id, update: compacted }, position), ...keys.map((key) => log.delete(key))]
          : []),
      ]);
    };
    return Promise.all([...settlements.map(store), queueForIndex(transaction, 'notesToIndex', ids, 'text')]);
  });
  announce('notes', ids);
  announce('noteFacts', ids);
}
