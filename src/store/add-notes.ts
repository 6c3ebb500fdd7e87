import { pieceIds } from './attachments';
import { announce } from './changes';
import { database, write, type Transaction } from './database';
import type { Attachment, NoteFacts, NoteRow } from './note-schema';
import { queueForSync } from './outbox';
import { queueForIndex } from './search-queue';

/** A whole note with all that is derived from it, so that it needs no settling. */
export interface NewNote {
  row: NoteRow;
  facts: NoteFacts;
  update: Uint8Array;
  attachments: Attachment[];
}

export async function erasedNoteIds(): Promise<string[]> {
  return (await database()).getAllKeys('erasedNotes');
}

async function addAttachmentIn(transaction: Transaction, attachment: Attachment): Promise<void> {
  const attachments = transaction.objectStore('attachments');
  if (await attachments.getKey(attachment.id)) return;
  await Promise.all([attachments.put(attachment), queueForSync(transaction, 'piece', pieceIds(attachment))]);
}

/** Stores notes in one write. One whose id another tab or a sync has just taken is left out of the result. */
export async function addNotes(notes: NewNote[]): Promise<NewNote[]> {
  const attachments = new Map<string, Attachment>();
  const added = await write(
    ['notes', 'noteFacts', 'noteUpdates', 'attachments', 'notesToIndex', 'outbox'],
    async (transaction) => {
      const taken = await Promise.all(
        notes.map(({ row }) => transaction.objectStore('notes').getKey(row.id)),
      );
      const fresh = notes.filter((_, index) => !taken[index]);
      const ids = fresh.map(({ row }) => row.id);
      for (const file of fresh.flatMap((note) => note.attachments)) attachments.set(file.id, file);
      await Promise.all([
        ...fresh.flatMap(({ row, facts, update }) => [
          transaction.objectStore('noteUpdates').add({ noteId: row.id, update }),
          transaction.objectStore('notes').put(row),
          transaction.objectStore('noteFacts').put(facts),
        ]),
        ...Array.from(attachments.values(), (file) => addAttachmentIn(transaction, file)),
        queueForSync(transaction, 'note', ids),
        queueForIndex(transaction, 'notesToIndex', ids, 'text'),
      ]);
      return fresh;
    },
  );
  const ids = added.map(({ row }) => row.id);
  announce('notes', ids);
  announce('noteFacts', ids);
  if (attachments.size > 0) announce('attachments', [...attachments.keys()]);
  return added;
}
