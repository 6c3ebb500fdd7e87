import { joinBytes } from '../bytes';

/** A chosen file or an entry of an archive. Its bytes are read only when they are asked for. */
export interface InputFile {
  /** Folders are parted by `/`, and an archive counts as one. */
  path: string;
  size: number;
  /** It differs between copies of one file. */
  modified: number | null;
  chunks(): AsyncIterable<Uint8Array<ArrayBuffer>>;
  /** Set when the file can be read at any place without being unpacked. */
  blob?: Blob;
}

const CHUNK_BYTES = 1024 * 1024;
/** Bytes are handed to the browser in lots of this size, which it may then keep on disk. */
const LOT_BYTES = 16 * CHUNK_BYTES;

export async function bytesAt(blob: Blob, start: number, length: number): Promise<Uint8Array<ArrayBuffer>> {
  const part = start === 0 && length >= blob.size ? blob : blob.slice(start, start + length);
  return new Uint8Array(await part.arrayBuffer());
}

export function fileOf(blob: Blob, path: string, modified: number | null = null): InputFile {
  async function* chunks(): AsyncGenerator<Uint8Array<ArrayBuffer>> {
    for (let start = 0; start < blob.size; start += CHUNK_BYTES) yield bytesAt(blob, start, CHUNK_BYTES);
  }
  return { path, size: blob.size, modified, chunks, blob };
}

/** The whole file, or its first chunks once they come to `enough` bytes. */
export async function readBytes(file: InputFile, enough = Infinity): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of file.chunks()) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= enough && size < file.size) break;
  }
  if (chunks[0]?.length === size) return chunks[0];
  return joinBytes(chunks);
}

export async function readBlob(file: InputFile, signal?: AbortSignal): Promise<Blob> {
  if (file.blob) return file.blob;
  const lots: Blob[] = [];
  let lot: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for await (const chunk of file.chunks()) {
    signal?.throwIfAborted();
    lot.push(chunk);
    size += chunk.length;
    if (size < LOT_BYTES) continue;
    lots.push(new Blob(lot));
    [lot, size] = [[], 0];
  }
  return new Blob([...lots, ...lot]);
}

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
/** With its closing slash, or empty. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
export const withoutExtension = (path: string): string =>
  path.replace(/(?<=[^/])\.(?=\d*[a-z])[a-z\d]{1,8}$/i, '');
