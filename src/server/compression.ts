import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

export type Encoding = 'br' | 'gzip';

/** Stored files are compressed once, but all on the first visit, which higher levels hold up for seconds. */
const BROTLI_QUALITY = { stored: 5, passing: 4 };
const SMALLEST_WORTH_COMPRESSING = 256;
const TEXT_TYPE = /^text\/|[/+](xml|json|javascript)\b/i;

function accepts(acceptEncoding: string, encoding: Encoding): boolean {
  return acceptEncoding.split(',').some((entry) => {
    const [name, weight = 'q=1'] = entry.toLowerCase().replaceAll(' ', '').split(';');
    return name === encoding && Number(weight.slice('q='.length)) > 0;
  });
}

/** The best encoding that the client takes, or none when the body would gain nothing. */
export function chooseEncoding(
  body: Uint8Array,
  contentType: string,
  acceptEncoding = '',
): Encoding | undefined {
  if (body.length < SMALLEST_WORTH_COMPRESSING || !TEXT_TYPE.test(contentType)) return undefined;
  return (['br', 'gzip'] as const).find((encoding) => accepts(acceptEncoding, encoding));
}

export function compress(
  body: Uint8Array,
  encoding: Encoding,
  use: keyof typeof BROTLI_QUALITY,
): Promise<Buffer<ArrayBuffer>> {
  if (encoding === 'gzip') return promisify(gzip)(body);
  const params = {
    [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY[use],
    [constants.BROTLI_PARAM_SIZE_HINT]: body.length,
  };
  return promisify(brotliCompress)(body, { params });
}
