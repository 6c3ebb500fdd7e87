import { Inflate, inflateSync } from 'fflate';
import { FormatError } from '../problem';
import { damagedZip, readDirectory, viewOf, type ZipEntry } from './directory';
import { bytesAt, type InputFile } from './file';
import { DEFLATED, LOCAL_HEADER, LOCAL_HEADER_BYTES, newChecksum, STORED } from './layout';

/** What an archive and those inside it may still unpack to. */
export interface Allowance {
  bytes: number;
}

const MAX_RATIO = 200;
/** Below this, any ratio is harmless. */
const FREE_BYTES = 100_000_000;
const WINDOW_BYTES = 1024 * 1024;
/** Deflate expands about a thousandfold at most, so one step gives 32 MB at worst. */
const STEP_BYTES = 32 * 1024;

type ReadAt = (start: number, length: number) => Promise<Uint8Array<ArrayBuffer>>;

export const allowanceFor = (size: number): Allowance => ({ bytes: Math.max(FREE_BYTES, size * MAX_RATIO) });

/** Each read of a file is a trip to another process, so neighbouring entries share one. */
function readingAhead(zip: Blob): ReadAt {
  const windows = new Map<number, Promise<Uint8Array<ArrayBuffer>>>();
  return async (start, length) => {
    const from = start - (start % WINDOW_BYTES);
    if (start + length > from + WINDOW_BYTES) return bytesAt(zip, start, length);
    const window = windows.get(from) ?? bytesAt(zip, from, WINDOW_BYTES);
    windows.set(from, window);
    if (windows.size > 4) windows.delete([...windows.keys()][0] ?? from);
    return (await window).slice(start - from, start - from + length);
  };
}

/** Takes packed bytes a step at a time, and gives what each step unpacks to. */
function unpacker({
  method,
  size,
  packedSize,
}: ZipEntry): (packed: Uint8Array<ArrayBuffer>, isLast: boolean) => Uint8Array<ArrayBuffer>[] {
  if (method === STORED) return (packed) => [packed];
  // A stream sets aside far more memory than a short note needs. The spare byte shows a size that is understated.
  if (packedSize <= STEP_BYTES && size <= WINDOW_BYTES)
    return (packed) => [inflateSync(packed, { out: new Uint8Array(size + 1) })];
  const unpacked: Uint8Array<ArrayBuffer>[] = [];
  const stream = new Inflate((chunk) => unpacked.push(chunk));
  return (packed, isLast) => {
    stream.push(packed, isLast);
    return unpacked.splice(0);
  };
}

async function* chunksOf(entry: ZipEntry, readAt: ReadAt): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  if (entry.isLocked) throw new FormatError({ code: 'password' });
  if (entry.method !== STORED && entry.method !== DEFLATED) throw new FormatError({ code: 'other-archive' });
  const header = viewOf(await readAt(entry.offset, LOCAL_HEADER_BYTES));
  if (header.byteLength < LOCAL_HEADER_BYTES || header.getUint32(0, true) !== LOCAL_HEADER)
    throw damagedZip();
  const start = entry.offset + LOCAL_HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true);

  const unpack = unpacker(entry);
  const tally = newChecksum();
  for (let done = 0; done < entry.packedSize; done += STEP_BYTES) {
    const packed = await readAt(start + done, Math.min(STEP_BYTES, entry.packedSize - done));
    let chunks: Uint8Array<ArrayBuffer>[];
    try {
      chunks = unpack(packed, done + STEP_BYTES >= entry.packedSize);
    } catch {
      throw damagedZip();
    }
    for (const chunk of chunks) tally.push(chunk);
    if (tally.size > entry.size || packed.length === 0) throw damagedZip();
    yield* chunks;
  }
  tally.push(new Uint8Array(), true);
  if (tally.size !== entry.size || tally.crc >>> 0 !== entry.checksum) throw damagedZip();
}

/** Lists a zip's files, under its own `path`. Nothing is unpacked yet, and no entry can pass its stated size. */
export async function openZip(zip: Blob, path: string, allowance: Allowance): Promise<InputFile[]> {
  const entries = (await readDirectory(zip)).filter(({ name }) => !/[/\\]$/.test(name));
  if (entries.length > 0 && entries.every(({ isLocked }) => isLocked))
    throw new FormatError({ code: 'password' });
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  if (total > allowance.bytes) throw new FormatError({ code: 'archive-expansion', maxRatio: MAX_RATIO });
  allowance.bytes -= total;
  const readAt = readingAhead(zip);
  return entries.map((entry) => ({
    path: `${path}/${entry.name.replaceAll('\\', '/').replace(/^(?:\.?\/)+/, '')}`,
    size: entry.size,
    modified: entry.modified,
    chunks: () => chunksOf(entry, readAt),
  }));
}
