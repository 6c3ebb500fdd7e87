// Writes a zip as a Blob of parts, which the browser keeps on disk. fflate's own writer would copy every
// attachment through memory, and has no Zip64, without which a zip ends at 4 GB or 65,535 entries.
import { deflateSync } from 'fflate';
import { toUtf8 } from '../bytes';
import {
  DEFLATED,
  DIRECTORY_END,
  DIRECTORY_END_64,
  DIRECTORY_ENTRY,
  LOCAL_HEADER,
  LOCATOR_64,
  newChecksum,
  STORED,
} from './layout';

export interface PackedEntry {
  name: string;
  time: number;
  isDeflated: boolean;
  crc: number;
  size: number;
  data: Blob | Uint8Array<ArrayBuffer>;
}

const MAX_16 = 0xffff;
const MAX_32 = 0xffffffff;
const ZIP64_VERSION = 45;
const PLAIN_VERSION = 20;
/** Made on Unix: Info-ZIP reads a name from DOS in a DOS code page, whatever the UTF-8 flag says. */
const MADE_BY = (3 << 8) | ZIP64_VERSION;
const FILE_MODE = 0o100644 * 0x10000;
const UTF8_NAMES = 1 << 11;
const CHUNK_BYTES = 1024 * 1024;

function checksumOf(bytes: Uint8Array): number {
  const checksum = newChecksum();
  checksum.push(bytes, true);
  return checksum.crc >>> 0;
}

export function packText(name: string, text: string, time: number, { isDeflated = true } = {}): PackedEntry {
  const bytes = toUtf8(text);
  const data = isDeflated ? deflateSync(bytes, { level: 3 }) : bytes;
  return { name, time, isDeflated, crc: checksumOf(bytes), size: bytes.length, data };
}

/** Stored as it is, since pictures and PDFs do not compress. The zip only refers to the file's bytes. */
export async function packFile(name: string, file: Blob, time: number): Promise<PackedEntry> {
  const checksum = newChecksum();
  for (let start = 0; start < file.size; start += CHUNK_BYTES)
    checksum.push(new Uint8Array(await file.slice(start, start + CHUNK_BYTES).arrayBuffer()));
  checksum.push(new Uint8Array(), true);
  return { name, time, isDeflated: false, crc: checksum.crc >>> 0, size: file.size, data: file };
}

/** Little-endian numbers, each given after its width in bytes. */
function numbers(...fields: [width: number, value: number][]): number[] {
  return fields.flatMap(([width, value]) =>
    Array.from({ length: width }, (_, place) => Math.floor(value / 256 ** place) % 256),
  );
}

function dosTime(time: number): number {
  const date = new Date(Math.min(Math.max(time, Date.UTC(1980, 0, 2)), Date.UTC(2107, 0)));
  const day = ((date.getFullYear() - 1980) << 9) | ((date.getMonth() + 1) << 5) | date.getDate();
  return day * 0x10000 + ((date.getHours() << 11) | (date.getMinutes() << 5) | (date.getSeconds() >> 1));
}

const lengthOf = (part: Blob | Uint8Array): number => (part instanceof Blob ? part.size : part.length);

/** An entry's header, and its line in the directory. No entry is near 4 GB, so only its offset can need Zip64. */
function headersOf(entry: PackedEntry, offset: number): [local: number[], listed: number[]] {
  const name = toUtf8(entry.name);
  const isFar = offset >= MAX_32;
  const extra = isFar ? numbers([2, 1], [2, 8], [8, offset]) : [];
  const shared = numbers(
    [2, isFar ? ZIP64_VERSION : PLAIN_VERSION],
    [2, UTF8_NAMES],
    [2, entry.isDeflated ? DEFLATED : STORED],
    [4, dosTime(entry.time)],
    [4, entry.crc],
    [4, lengthOf(entry.data)],
    [4, entry.size],
    [2, name.length],
  );
  const place = numbers([2, extra.length], [6, 0], [4, FILE_MODE], [4, Math.min(offset, MAX_32)]);
  return [
    [...numbers([4, LOCAL_HEADER]), ...shared, 0, 0, ...name],
    [...numbers([4, DIRECTORY_ENTRY], [2, MADE_BY]), ...shared, ...place, ...name, ...extra],
  ];
}

function endOfDirectory(count: number, start: number, length: number): number[] {
  const [shortCount, shortStart] = [Math.min(count, MAX_16), Math.min(start, MAX_32)];
  const end = numbers(
    [4, DIRECTORY_END],
    [4, 0],
    [2, shortCount],
    [2, shortCount],
    [4, length],
    [4, shortStart],
    [2, 0],
  );
  if (count < MAX_16 && start < MAX_32) return end;
  return [
    ...numbers([4, DIRECTORY_END_64], [8, 44], [2, MADE_BY], [2, ZIP64_VERSION], [8, 0]),
    ...numbers([8, count], [8, count], [8, length], [8, start]),
    ...numbers([4, LOCATOR_64], [4, 0], [8, start + length], [4, 1]),
    ...end,
  ];
}

export class ZipWriter {
  readonly #body: Blob[] = [];
  readonly #directory: Blob[] = [];
  #count = 0;
  #offset = 0;

  /** Add entries a batch at a time: a batch leaves memory once it is added, and making a Blob is slow. */
  add(entries: PackedEntry[]): void {
    const [body, directory]: [BlobPart[], BlobPart[]] = [[], []];
    for (const entry of entries) {
      const [local, listed] = headersOf(entry, this.#offset);
      body.push(new Uint8Array(local), entry.data);
      directory.push(new Uint8Array(listed));
      this.#offset += local.length + lengthOf(entry.data);
    }
    this.#count += entries.length;
    this.#body.push(new Blob(body));
    this.#directory.push(new Blob(directory));
  }

  finish(): Blob {
    const directory = new Blob(this.#directory);
    const end = new Uint8Array(endOfDirectory(this.#count, this.#offset, directory.size));
    return new Blob([...this.#body, directory, end], { type: 'application/zip' });
  }
}
