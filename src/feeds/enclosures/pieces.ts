// Putting a file together from ranges, which hosts answer in several ways.
import type { Download } from '../../store/offline-schema';
import type { Fetched } from '../net/exchange';

/** The relay allows a fetch 60 seconds, which is enough for this much at 70 kB a second. */
export const PIECE_BYTES = 4 * 1024 * 1024;
/** Each piece repeats the end of the last. That shows a changed file even where no header does. */
const OVERLAP_BYTES = 64;

const startOf = ({ received, tail }: Download): number => received - tail.length;

export function nextRange(download: Download): string {
  const end = Math.min(download.received + PIECE_BYTES, download.total || Infinity);
  return `bytes=${startOf(download)}-${end - 1}`;
}

export interface Joined {
  download: Download;
  piece: Uint8Array<ArrayBuffer>;
}

/** Takes the reply to `nextRange`. Null when it does not continue the file that was begun. */
export function joinPiece(before: Download, reply: Fetched): Joined | null {
  const { bytes } = reply;
  if (reply.status !== 206) {
    // The host ignored the range, and sent everything.
    const size = bytes.length;
    return { piece: bytes, download: { ...before, received: size, total: size, isComplete: true } };
  }
  // Without the relay, a host may keep this header from us.
  const [, start = startOf(before), stated = 0] = /(\d+)-\d+\/(\d+)?/.exec(reply.contentRange ?? '') ?? [];
  const total = Number(stated);
  // Mirrors of one file tend to agree on its date, but not on its ETag.
  const version = reply.lastModified ?? reply.etag ?? '';
  const isSameFile = before.received === 0 || (total === before.total && version === before.version);
  const fits = Number(start) === startOf(before) && before.tail.every((byte, index) => bytes[index] === byte);
  const piece = bytes.subarray(before.tail.length);
  if (!isSameFile || !fits || (total > 0 && piece.length === 0)) return null;
  const received = before.received + piece.length;
  const isComplete = total > 0 ? received >= total : piece.length < PIECE_BYTES;
  const tail = [...bytes.subarray(-OVERLAP_BYTES)];
  return { piece, download: { ...before, received, total, version, tail, isComplete } };
}
