import { announce } from './changes';
import { write, type StoreName, type Transaction } from './database';
import { queueForSync } from './outbox';
import { queueForIndex } from './search-queue';
import { versionRange } from './versions';

export const ERASE_STORES: StoreName[] = [
  'notes',
  'noteFacts',
  'noteUpdates',
  'noteVersions',
  'unsettledNotes',
  'erasedNotes',
  'notesToIndex',
  'outbox',
  'receipts',
];

/** Removes a note's text and history, and leaves its tombstone. Its attachments go with the next sweep. */
export async function eraseIn(transaction: Transaction, id: string, tombstone: Uint8Array): Promise<void> {
  const log = transaction.objectStore('noteUpdates');
  const keys = await log.index('noteId').getAllKeys(id);
  await Promise.all([
    ...keys.map((key) => log.delete(key)),
    ...(['notes', 'noteFacts', 'unsettledNotes'] as const).map((name) =>
      transaction.objectStore(name).delete(id),
    ),
    transaction.objectStore('noteVersions').delete(versionRange(id)),
    transaction.objectStore('receipts').delete(['note', id]),
    transaction.objectStore('erasedNotes').put(tombstone, id),
    queueForIndex(transaction, 'notesToIndex', [id], 'text'),
  ]);
}

/** Does nothing when the note has been edited past `position`. */
export async function eraseNote(id: string, position: number, tombstone: Uint8Array): Promise<void> {
  await write(ERASE_STORES, async (transaction) => {
    const keys = await transaction.objectStore('noteUpdates').index('noteId').getAllKeys(id);
    if (keys.at(-1) === position)
      await Promise.all([eraseIn(transaction, id, tombstone), queueForSync(transaction, 'note', [id])]);
  });
  announce('notes', [id]);
  announce('noteFacts', [id]);
}
