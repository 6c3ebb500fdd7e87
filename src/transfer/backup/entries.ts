import { inflateSync, strFromU8 } from 'fflate';
import { checksumOf } from '../export/zip-writer';

/** Resolves with null when the entry is damaged. */
export type ReadEntry = () => Promise<Uint8Array<ArrayBuffer> | null>;

const HEADER_BYTES = 30;

/** Walks the entries from the front, since a zip that is cut off has lost its directory. */
export async function listEntries(file: Blob): Promise<Map<string, ReadEntry>> {
  const bytesAt = async (start: number, length: number): Promise<Uint8Array<ArrayBuffer>> =>
    new Uint8Array(await file.slice(start, start + length).arrayBuffer());
  const entries = new Map<string, ReadEntry>();
  for (let offset = 0; offset + HEADER_BYTES <= file.size;) {
    const header = new DataView((await bytesAt(offset, HEADER_BYTES)).buffer);
    if (header.getUint32(0, true) !== 0x04034b50) break;
    const [length, nameLength] = [header.getUint32(18, true), header.getUint16(26, true)];
    const start = offset + HEADER_BYTES + nameLength + header.getUint16(28, true);
    if (start + length > file.size) break;
    entries.set(strFromU8(await bytesAt(offset + HEADER_BYTES, nameLength)), async () => {
      try {
        const stored = await bytesAt(start, length);
        const bytes = header.getUint16(8, true) ? inflateSync(stored) : stored;
        return checksumOf(bytes) === header.getUint32(14, true) ? bytes : null;
      } catch {
        return null;
      }
    });
    offset = start + length;
  }
  return entries;
}
