// The store's side of taking in notes from another device or a backup. What a merge comes to is decided outside.
import { announce } from './changes';
import { write, type Transaction } from './database';
import { ERASE_STORES, eraseIn } from './erase';
import type { NoteRow, NoteVersion } from './note-schema';
import { readNoteIn, type StoredNote } from './notes';
import { queueForSync } from './outbox';
import { readKeys } from './paging';
import { versionRange } from './versions';

export interface NoteMerge {
  /** Erase what is stored, and leave this tombstone. It comes before `addition`, if there is one too. */
  erasure?: Uint8Array;
  addition?: { row: NoteRow; updates: Uint8Array[]; version?: NoteVersion };
  /** This device has something that the copy lacked, so the whole note must be sent. */
  isAhead: boolean;
}

/** Erased notes too. */
export async function allNoteIds(): Promise<string[]> {
  // In this order, so that a note erased in between is in one or the other.
  return [...new Set([...(await readKeys('notes')), ...(await readKeys('erasedNotes'))])];
}

function store(transaction: Transaction, id: string, { addition, isAhead }: NoteMerge): Promise<unknown> {
  const requests: Promise<unknown>[] = [];
  if (addition) {
    const { row, updates, version } = addition;
    requests.push(
      ...updates.map((update) => transaction.objectStore('noteUpdates').add({ noteId: id, update })),
      transaction.objectStore('notes').put(row),
      transaction.objectStore('unsettledNotes').put(true, id),
      ...(version ? [transaction.objectStore('noteVersions').put(version)] : []),
    );
  }
  if (isAhead)
    requests.push(
      queueForSync(transaction, 'note', [id]),
      transaction.objectStore('receipts').delete(['note', id]),
    );
  return Promise.all(requests);
}

/**
 * `decide` runs inside the transaction, so no keystroke can come between what it is shown and what it decides.
 * It is also given the time of the note's newest version.
 */
export async function mergeNotes(
  ids: string[],
  decide: (id: string, stored: StoredNote, versionedAt: number | null) => NoteMerge,
): Promise<void> {
  await write(ERASE_STORES, (transaction) =>
    Promise.all(
      ids.map(async (id) => {
        const stored = await readNoteIn(transaction, id);
        const versions = stored.row
          ? await transaction.objectStore('noteVersions').getAllKeys(versionRange(id))
          : [];
        const merge = decide(id, stored, versions.at(-1)?.[1] ?? null);
        if (merge.erasure) await eraseIn(transaction, id, merge.erasure);
        await store(transaction, id, merge);
      }),
    ),
  );
  announce('notes', ids);
}
