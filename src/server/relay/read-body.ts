import { promisify } from 'node:util';
import { brotliDecompress, gunzip, inflate, inflateRaw } from 'node:zlib';
import { ApiFailure, codeOf } from '../errors';

export const ACCEPTED_ENCODINGS = 'br, gzip, deflate';

const GZIP_MAGIC = Buffer.from([0x1f, 0x8b]);
const ZLIB_DEFLATE_METHOD = 8;
/** Real servers compress once, or twice by mistake; thousands of layers would only burn time. */
const MAX_ENCODINGS = 4;

type Bytes = Buffer<ArrayBuffer>;

function tooLarge(maxBytes: number): ApiFailure {
  return new ApiFailure('too-large', `The reply is larger than the limit of ${maxBytes / 1024 ** 2} MB.`);
}

/** Servers mislabel plain bodies as "gzip", "none" or "utf-8", and send "deflate" with or without a header. */
async function undo(encoding: string, bytes: Bytes, maxOutputLength: number): Promise<Bytes> {
  const options = { maxOutputLength };
  if (encoding === 'br') return promisify(brotliDecompress)(bytes, options);
  if (encoding === 'deflate') {
    const hasZlibHeader = (bytes.readUInt8(0) & 0x0f) === ZLIB_DEFLATE_METHOD;
    return promisify(hasZlibHeader ? inflate : inflateRaw)(bytes, options);
  }
  const isGzip = /^(x-)?gzip$/.test(encoding) && bytes.subarray(0, 2).equals(GZIP_MAGIC);
  return isGzip ? promisify(gunzip)(bytes, options) : bytes;
}

/** Reads and decompresses a reply's body, stopping as soon as either step passes the limit. */
export async function readBody(
  stream: AsyncIterable<Buffer>,
  contentEncoding: string,
  maxBytes: number,
): Promise<Bytes> {
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of stream) {
    size += piece.length;
    if (size > maxBytes) throw tooLarge(maxBytes);
    pieces.push(piece);
  }

  let bytes = Buffer.concat(pieces);
  if (size === 0) return bytes;
  const encodings = contentEncoding.toLowerCase().split(',');
  if (encodings.length > MAX_ENCODINGS) {
    throw new ApiFailure('broken-reply', `The reply is compressed ${encodings.length} times over.`);
  }
  try {
    for (const encoding of encodings.reverse()) bytes = await undo(encoding.trim(), bytes, maxBytes);
    return bytes;
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(maxBytes);
    throw new ApiFailure('broken-reply', `The reply is not the valid ${contentEncoding} that it claims.`);
  }
}
