import { inBatches } from '../formats/collections';
import { announce } from './changes';
import { database, write, type Transaction } from './database';
import { listRange } from './lists';
import { FACT_LISTS } from './note-lists';
import type { Attachment } from './note-schema';
import { queueForSync } from './outbox';
import { readKeys, readValues, REQUESTS_PER_READ } from './paging';
import type { PieceInfo } from './sync-schema';

/** Attachments travel in pieces of this size, so that a large one survives a poor connection. */
export const PIECE_BYTES = 512 * 1024;

export function pieceIds({ id, blob }: Attachment): string[] {
  return Array.from(
    { length: Math.max(1, Math.ceil(blob.size / PIECE_BYTES)) },
    (_, index) => `${id}/${index}`,
  );
}

export async function addAttachment(attachment: Attachment): Promise<void> {
  await write(['attachments', 'outbox'], (transaction) =>
    Promise.all([
      transaction.objectStore('attachments').put(attachment),
      queueForSync(transaction, 'piece', pieceIds(attachment)),
    ]),
  );
  announce('attachments', [attachment.id]);
}

export async function readAttachment(id: string): Promise<Attachment | null> {
  return (await (await database()).get('attachments', id)) ?? null;
}

/** Their bytes stay on disk until they are read. */
export function readAllAttachments(): Promise<Attachment[]> {
  return readValues('attachments');
}

const piecesOf = (attachmentId: string): IDBKeyRange => IDBKeyRange.bound([attachmentId], [attachmentId, []]);

/** Keeps a piece, and puts its attachment together once it has them all. */
export async function storePiece(info: PieceInfo, bytes: Uint8Array<ArrayBuffer>): Promise<void> {
  const { attachmentId: id, index, count, noteId, name, type } = info;
  const isWhole = await write(['attachments', 'loosePieces'], async (transaction) => {
    const [attachments, pieces] = [
      transaction.objectStore('attachments'),
      transaction.objectStore('loosePieces'),
    ];
    if ((await attachments.getKey(id)) !== undefined) return false;
    await pieces.put(bytes, [id, index]);
    if ((await pieces.count(piecesOf(id))) < count) return false;
    const blob = new Blob(await pieces.getAll(piecesOf(id)), { type });
    await Promise.all([attachments.put({ id, noteId, name, blob }), pieces.delete(piecesOf(id))]);
    return true;
  });
  if (isWhole) announce('attachments', [id]);
}

export async function dropLoosePieces(attachmentId: string): Promise<void> {
  await write(['loosePieces'], (transaction) =>
    transaction.objectStore('loosePieces').delete(piecesOf(attachmentId)),
  );
}

async function eraseOrHandOver(transaction: Transaction, attachment: Attachment): Promise<void> {
  const attachments = transaction.objectStore('attachments');
  const heir = await transaction
    .objectStore('noteFacts')
    .index('lists')
    .getKey(listRange(FACT_LISTS.using(attachment.id)));
  if (heir) await attachments.put({ ...attachment, noteId: heir });
  else
    await Promise.all([
      attachments.delete(attachment.id),
      queueForSync(transaction, 'piece', pieceIds(attachment)),
    ]);
}

/**
 * Erases the attachments of erased notes, except that one which another note uses passes to that note. It
 * waits while any note is unsettled, since that note may have just taken one over.
 */
export async function sweepAttachments(only?: ReadonlySet<string>): Promise<void> {
  const sweep = async (transaction: Transaction, noteId: string): Promise<void> => {
    const all = await transaction.objectStore('attachments').index('noteId').getAll(noteId);
    const owned = all.filter(({ id }) => only?.has(id) ?? true);
    if (owned.length === 0 || (await transaction.objectStore('notes').getKey(noteId))) return;
    await Promise.all(owned.map((attachment) => eraseOrHandOver(transaction, attachment)));
  };
  for (const erased of inBatches(await readKeys('erasedNotes'), REQUESTS_PER_READ)) {
    await write(['attachments', 'notes', 'noteFacts', 'unsettledNotes', 'outbox'], async (transaction) => {
      if ((await transaction.objectStore('unsettledNotes').count()) > 0) return;
      await Promise.all(erased.map((noteId) => sweep(transaction, noteId)));
    });
  }
}
