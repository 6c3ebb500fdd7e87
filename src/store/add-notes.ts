import { unwrap } from 'idb';
import { pieceIds } from './attachments';
import { announce } from './changes';
import { write, type Transaction } from './database';
import { readRows } from './lists';
import type { Attachment, NoteFacts, NoteRow, NoteUpdate } from './note-schema';
import { queueForSync } from './outbox';
import { readKeys } from './paging';
import { queueForIndex } from './search-queue';

/** A whole note with all that is derived from it, so that it needs no settling. */
export interface NewNote {
  row: NoteRow;
  facts: NoteFacts;
  update: Uint8Array;
  attachments: Attachment[];
}

export function erasedNoteIds(): Promise<string[]> {
  return readKeys('erasedNotes');
}

async function addAttachmentIn(transaction: Transaction, attachment: Attachment): Promise<void> {
  const attachments = transaction.objectStore('attachments');
  if (await attachments.getKey(attachment.id)) return;
  await Promise.all([attachments.put(attachment), queueForSync(transaction, 'piece', pieceIds(attachment))]);
}

async function addIn(transaction: Transaction, notes: NewNote[], attachments: Attachment[]): Promise<void> {
  const ids = notes.map(({ row }) => row.id);
  // Turning sync on queues the whole library, so until then a quarter of the writing can be spared.
  const syncs = await transaction.objectStore('syncState').getKey('current');
  // Without a promise for each of hundreds of requests. One that fails aborts the transaction.
  const plain = unwrap(transaction);
  for (const { row, facts, update } of notes) {
    plain.objectStore('notes').add(row);
    plain.objectStore('noteFacts').put(facts);
    plain.objectStore('noteUpdates').add({ noteId: row.id, update } satisfies NoteUpdate);
  }
  await Promise.all([
    ...attachments.map((file) => addAttachmentIn(transaction, file)),
    syncs && queueForSync(transaction, 'note', ids),
    queueForIndex(transaction, 'notesToIndex', ids, 'text'),
  ]);
}

/** Stores notes in one write. One whose id another tab or a sync has just taken is left out of the result. */
export async function addNotes(notes: NewNote[]): Promise<NewNote[]> {
  const ids = notes.map(({ row }) => row.id);
  const attachments = new Map(notes.flatMap((note) => note.attachments).map((file) => [file.id, file]));
  try {
    await write(
      ['notes', 'noteFacts', 'noteUpdates', 'attachments', 'notesToIndex', 'outbox', 'syncState'],
      (transaction) => addIn(transaction, notes, [...attachments.values()]),
    );
  } catch (error) {
    const taken = new Set((await readRows('notes', ids)).map(({ id }) => id));
    if (taken.size === 0) throw error;
    return addNotes(notes.filter(({ row }) => !taken.has(row.id)));
  }
  announce('notes', ids);
  announce('noteFacts', ids);
  if (attachments.size > 0) announce('attachments', [...attachments.keys()]);
  return notes;
}
