import { Gunzip } from 'fflate';
import { joinBytes } from '../bytes';
import { checkSize } from '../limits';
import { FormatError } from '../problem';

// Deflate expands about a thousandfold at most, so one step overshoots the size limit by 16 MB at worst.
const STEP = 16 * 1024;

/** Unpacks gzip and passes anything else through. A cut-off file yields what it holds. */
export function unpack(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;

  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  });
  try {
    for (let start = 0; start < bytes.length; start += STEP) stream.push(bytes.subarray(start, start + STEP));
  } catch (error) {
    throw error instanceof FormatError ? error : new FormatError({ code: 'damaged', format: 'gzip' });
  }

  return joinBytes(chunks);
}
