// fflate reads a zip only whole or from front to back. Its directory is what lets one entry be read alone.
import { decodeText } from '../decode/decode';
import { FormatError } from '../problem';
import { bytesAt } from './file';
import { DIRECTORY_END, DIRECTORY_ENTRY, LOCATOR_64 } from './layout';

export interface ZipEntry {
  name: string;
  isLocked: boolean;
  method: number;
  /** Zip times have no zone, and are read as UTC. */
  modified: number;
  checksum: number;
  size: number;
  packedSize: number;
  /** Of the entry's own header. */
  offset: number;
}

const MAX_FILES = 200_000;
const MAX_DIRECTORY_BYTES = MAX_FILES * 500;
const [ENTRY_BYTES, END_BYTES, LOCATOR_BYTES, END_64_BYTES] = [46, 22, 20, 56];
const [ZIP_64_FIELD, UNICODE_NAME_FIELD] = [0x0001, 0x7075];
const IN_ZIP_64 = 0xffffffff;
/** Bytes 0x80 to 0xa8 as Western Windows writes them in names. No decoder knows this code page. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿';
const DOS_SHARP_S = 0xe1;

const utf8 = new TextDecoder();
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

export const damagedZip = (): FormatError => new FormatError({ code: 'damaged', format: 'zip' });
export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const longAt = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

async function locate(zip: Blob): Promise<{ start: number; length: number; count: number }> {
  const tailLength = Math.min(zip.size, LOCATOR_BYTES + END_BYTES + 0xffff);
  const tail = viewOf(await bytesAt(zip, zip.size - tailLength, tailLength));
  let end = tailLength - END_BYTES;
  while (tail.getUint32(end, true) !== DIRECTORY_END) end--;
  if (end >= LOCATOR_BYTES && tail.getUint32(end - LOCATOR_BYTES, true) === LOCATOR_64) {
    const record = viewOf(await bytesAt(zip, longAt(tail, end - 12), END_64_BYTES));
    return { count: longAt(record, 32), length: longAt(record, 40), start: longAt(record, 48) };
  }
  return {
    count: tail.getUint16(end + 10, true),
    length: tail.getUint32(end + 12, true),
    start: tail.getUint32(end + 16, true),
  };
}

function extraField(extra: Uint8Array, id: number): Uint8Array | undefined {
  const view = viewOf(extra);
  for (let at = 0; at + 4 <= extra.length; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) === id) return extra.subarray(at + 4, at + 4 + view.getUint16(at + 2, true));
  }
  return undefined;
}

/** Many tools write UTF-8 without saying so, and Windows writes the DOS code page of its language. */
function decodeName(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    const high = bytes.filter((byte) => byte > 0x7f);
    const western = Array.from(bytes, (byte) =>
      byte === DOS_SHARP_S
        ? 'ß'
        : byte > 0x7f
          ? (DOS_LETTERS[byte - 0x80] ?? '\ufffd')
          : String.fromCharCode(byte),
    ).join('');
    if (!/\ufffd|[^ -~]{3}|ƒ/.test(western)) return western;
    const cyrillic = new TextDecoder('ibm866').decode(high);
    return /^[А-ЯЁ]*$|^(?:[А-ЯЁ]{0,2}[а-яё]{2,})+$/.test(cyrillic.slice(0, 20))
      ? new TextDecoder('ibm866').decode(bytes)
      : decodeText({ bytes });
  }
}

function timeOf(day: number, clock: number): number {
  return Date.UTC(
    1980 + (day >> 9),
    ((day >> 5) & 15) - 1,
    day & 31,
    clock >> 11,
    (clock >> 5) & 63,
    (clock & 31) * 2,
  );
}

function* entriesIn(directory: Uint8Array): Generator<ZipEntry> {
  const view = viewOf(directory);
  for (let at = 0; at < directory.length;) {
    const short = (field: number): number => view.getUint16(at + field, true);
    const word = (field: number): number => view.getUint32(at + field, true);
    if (word(0) !== DIRECTORY_ENTRY) throw damagedZip();
    const extraStart = at + ENTRY_BYTES + short(28);
    const extra = directory.subarray(extraStart, extraStart + short(30));
    const longs = viewOf(extraField(extra, ZIP_64_FIELD) ?? new Uint8Array());
    let longsRead = 0;
    const wide = (field: number): number =>
      word(field) === IN_ZIP_64 ? longAt(longs, 8 * longsRead++) : word(field);
    const unicodeName = extraField(extra, UNICODE_NAME_FIELD)?.subarray(5);
    yield {
      name: unicodeName?.length
        ? utf8.decode(unicodeName)
        : decodeName(directory.subarray(at + ENTRY_BYTES, extraStart)),
      isLocked: (short(8) & 1) === 1,
      method: short(10),
      modified: timeOf(short(14), short(12)),
      checksum: word(16),
      size: wide(24),
      packedSize: wide(20),
      offset: wide(42),
    };
    at = extraStart + short(30) + short(32);
  }
}

export async function readDirectory(zip: Blob): Promise<ZipEntry[]> {
  const tooMany = new FormatError({ code: 'too-many-files', maxFiles: MAX_FILES });
  try {
    const { start, length, count } = await locate(zip);
    if (start + length > zip.size) throw damagedZip();
    if (count > MAX_FILES || length > MAX_DIRECTORY_BYTES) throw tooMany;
    const entries: ZipEntry[] = [];
    for (const entry of entriesIn(await bytesAt(zip, start, length))) {
      if (entries.push(entry) > MAX_FILES) throw tooMany;
    }
    return entries;
  } catch (error) {
    // Reading past either end is how a missing or cut-off record shows.
    throw error instanceof RangeError ? damagedZip() : error;
  }
}
