import { settleNotes } from '../../notes/model/settle';
import {
  dropLoosePieces,
  PIECE_BYTES,
  pieceIds,
  readAllAttachments,
  readAttachment,
  storePiece,
  sweepAttachments,
} from '../../store/attachments';
import { queueRecords } from '../../store/outbox';
import type { PieceInfo } from '../../store/sync-schema';
import { UnreadableFile, type RecordHandler } from './record';
import { assertShape, fields, number, text } from './shape';

const PIECE = fields({
  attachmentId: text,
  index: number,
  count: number,
  noteId: text,
  name: text,
  type: text,
});

const attachmentIdOf = (pieceId: string): string => pieceId.split('/')[0] ?? '';

async function bytesOf(piece: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await piece.arrayBuffer());
  } catch (error) {
    throw error instanceof DOMException ? new UnreadableFile() : error;
  }
}

/** An erased attachment's pieces are sent again as null, which frees their room on the server. */
export const pieces: RecordHandler = {
  allIds: async () => (await readAllAttachments()).flatMap(pieceIds),

  async read(id) {
    const [attachmentId = '', place] = id.split('/');
    const attachment = await readAttachment(attachmentId);
    if (!attachment) return { id, value: null };
    const { noteId, name, blob } = attachment;
    const index = Number(place);
    const value: PieceInfo = {
      attachmentId,
      index,
      count: pieceIds(attachment).length,
      noteId,
      name,
      type: blob.type,
    };
    return { id, value, bytes: await bytesOf(blob.slice(index * PIECE_BYTES, (index + 1) * PIECE_BYTES)) };
  },

  isErased: async (id) => !(await readAttachment(attachmentIdOf(id))),

  async merge(records) {
    // A file still here would be sent back, and fill the vault again. Others may have an heir on a later page.
    const erased = new Set(records.flatMap(({ id, value }) => (value === null ? attachmentIdOf(id) : [])));
    if (erased.size > 0) await settleNotes().then(() => sweepAttachments(erased));
    for (const { id, value, bytes = [] } of records) {
      const attachmentId = attachmentIdOf(id);
      if (value !== null) {
        assertShape(value, PIECE);
        const info = value as PieceInfo;
        assertShape(
          info,
          () => id === `${info.attachmentId}/${info.index}` && info.index >= 0 && info.index < info.count,
        );
        await storePiece(info, new Uint8Array(bytes));
      } else if (await readAttachment(attachmentId)) {
        // Only the erasing of its note erases an attachment, and here that note may have been edited back to life.
        await queueRecords('piece', [id]);
      } else {
        await dropLoosePieces(attachmentId);
      }
    }
  },
};
