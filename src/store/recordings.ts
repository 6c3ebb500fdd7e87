import { announce } from './changes';
import { database, write, type StoreName, type Transaction } from './database';
import type { Download, DownloadProblem } from './offline-schema';

/** By its place among the item's recordings, because podcast hosts change an episode's address. */
export const recordingId = (itemId: string, index: number): string => `${itemId}/${index}`;

const DOWNLOAD_STORES: StoreName[] = ['downloads', 'downloadPieces'];
const piecesOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id, 0], [id, Infinity]);

export const NOTHING_RECEIVED = { received: 0, total: 0, version: '', tail: [], isComplete: false };

export async function readDownload(id: string): Promise<Download | null> {
  return (await (await database()).get('downloads', id)) ?? null;
}

export async function readDownloads(): Promise<Download[]> {
  return (await database()).getAll('downloads');
}

/** The pieces stay on disk: the result only refers to them. */
export async function readDownloadedFile({ id, type }: Download): Promise<Blob> {
  const pieces = await (await database()).getAll('downloadPieces', piecesOf(id));
  // Any other type, the empty one included, could be opened as a page of this origin.
  const isPlayable = /^(audio|video)\/[\w.-]+$/.test(type ?? '');
  return new Blob(pieces, { type: isPlayable && type ? type : 'application/octet-stream' });
}

async function change<Result>(
  id: string,
  work: (transaction: Transaction, before: Download | undefined) => Promise<Result>,
): Promise<Result> {
  const result = await write(DOWNLOAD_STORES, async (transaction) =>
    work(transaction, await transaction.objectStore('downloads').get(id)),
  );
  announce('downloads', [id]);
  return result;
}

/** Asks for a download, or for one that failed to go on from where it stopped. */
export async function queueDownload(id: string, url: string, type: string | null): Promise<void> {
  await change(id, (transaction, before) =>
    transaction
      .objectStore('downloads')
      .put({ ...NOTHING_RECEIVED, id, type, ...before, url, problem: null }),
  );
}

/**
 * Stores the piece that ends at `after.received`. One that starts at zero replaces all the others. Resolves with
 * false, storing nothing, when the download has been removed or begun again meanwhile.
 */
export function storePiece(after: Download, piece: Blob): Promise<boolean> {
  const offset = after.received - piece.size;
  return change(after.id, async (transaction, before) => {
    if (!before || (offset > 0 && before.received !== offset)) return false;
    const pieces = transaction.objectStore('downloadPieces');
    if (offset === 0) await pieces.delete(piecesOf(after.id));
    await Promise.all([
      pieces.put(piece, [after.id, offset]),
      transaction.objectStore('downloads').put(after),
    ]);
    return true;
  });
}

/** What was received is kept only when another try could go on from it. */
export function failDownload(id: string, problem: DownloadProblem): Promise<void> {
  const isFinal = problem.kind === 'download';
  return change(id, async (transaction, before) => {
    if (!before) return;
    if (isFinal) await transaction.objectStore('downloadPieces').delete(piecesOf(id));
    await transaction.objectStore('downloads').put({ ...before, ...(isFinal && NOTHING_RECEIVED), problem });
  });
}

export function deleteDownload(id: string): Promise<void> {
  return change(id, async (transaction) => {
    await transaction.objectStore('downloadPieces').delete(piecesOf(id));
    await transaction.objectStore('downloads').delete(id);
  });
}

export async function readPosition(id: string): Promise<number> {
  return (await (await database()).get('playback', id)) ?? 0;
}

export async function storePosition(id: string, seconds: number): Promise<void> {
  await write(['playback'], (transaction) => {
    const request = transaction.objectStore('playback').put(seconds, id);
    transaction.commit();
    return request;
  });
}
