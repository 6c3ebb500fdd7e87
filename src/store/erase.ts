import { announce } from './changes';
import { write, type Transaction } from './database';
import { listRange } from './lists';
import { FACT_LISTS } from './note-lists';
import type { NoteRow } from './note-schema';
import { queueForIndex } from './search-queue';
import { versionRange } from './versions';

/** An attachment that another note uses passes to that note. */
async function eraseAttachments(transaction: Transaction, noteId: string): Promise<void> {
  const attachments = transaction.objectStore('attachments');
  const users = transaction.objectStore('noteFacts').index('lists');
  for (const attachment of await attachments.index('noteId').getAll(noteId)) {
    const heir = await users.getKey(listRange(FACT_LISTS.using(attachment.id)));
    await (heir ? attachments.put({ ...attachment, noteId: heir }) : attachments.delete(attachment.id));
  }
}

/**
 * Removes a note's text, history and attachments, and leaves its row as a tombstone. Does nothing when the note has been
 * edited past `position`, or while any note is unsettled, since that one may have just taken over a picture.
 */
export async function eraseNote(row: NoteRow, position: number, erasedHash: string): Promise<void> {
  const stores = [
    'notes',
    'noteFacts',
    'noteUpdates',
    'noteVersions',
    'unsettledNotes',
    'attachments',
    'notesToIndex',
  ] as const;
  await write([...stores], async (transaction) => {
    const log = transaction.objectStore('noteUpdates');
    const keys = await log.index('noteId').getAllKeys(row.id);
    if (keys.at(-1) !== position || (await transaction.objectStore('unsettledNotes').count()) > 0) return;
    const tombstone: NoteRow = {
      ...row,
      title: '',
      snippet: '',
      tags: [],
      lists: [],
      shelf: 'erased',
      erasedHash,
    };
    await Promise.all([
      ...keys.map((key) => log.delete(key)),
      transaction.objectStore('notes').put(tombstone),
      transaction.objectStore('noteFacts').delete(row.id),
      transaction.objectStore('noteVersions').delete(versionRange(row.id)),
      queueForIndex(transaction, 'notesToIndex', [row.id], 'text'),
    ]);
    await eraseAttachments(transaction, row.id);
  });
  announce('notes', [row.id]);
}
