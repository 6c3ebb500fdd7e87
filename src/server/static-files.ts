import { createHash } from 'node:crypto';
import type { Handler } from 'hono';
import { readAppFile } from './app-files';
import { chooseEncoding, compress, type Encoding } from './compression';
import { pagePolicy } from './page-policy';

/** Files in this folder have their content's hash in their name. */
const HASHED_FOLDER = '/assets/';
const CACHE_FOREVER = 'public, max-age=31536000, immutable';
/** Several builds' worth; the bound only keeps a long-running server from growing. */
const MAX_COMPRESSED_COPIES = 500;

function matchesEtag(ifNoneMatch: string | undefined, hash: string): boolean {
  return ifNoneMatch === '*' || (ifNoneMatch ?? '').includes(`"${hash}"`);
}

export function staticFiles(appDir: string): Handler {
  const compressedCopies = new Map<string, Buffer<ArrayBuffer>>();

  async function compressOnce(body: Buffer, hash: string, encoding: Encoding): Promise<Buffer<ArrayBuffer>> {
    const key = `${hash}.${encoding}`;
    const copy = compressedCopies.get(key) ?? (await compress(body, encoding, 'stored'));
    if (compressedCopies.size >= MAX_COMPRESSED_COPIES) compressedCopies.clear();
    compressedCopies.set(key, copy);
    return copy;
  }

  return async (c) => {
    const { pathname } = new URL(c.req.url);
    const file = await readAppFile(appDir, pathname);
    if (!file) return c.text('Not found\n', 404, { 'cache-control': 'no-store' });

    const isPage = file.contentType.startsWith('text/html');
    const hash = createHash('sha256').update(file.body).digest('base64url');
    // Weak, because the same tag stands for every encoding.
    c.header('etag', `W/"${hash}"`);
    c.header('vary', 'accept-encoding');
    c.header('cache-control', pathname.startsWith(HASHED_FOLDER) && !isPage ? CACHE_FOREVER : 'no-cache');
    // Pages only: a worker takes its policy from its script's reply, and must be able to fetch any feed.
    if (isPage) c.header('content-security-policy', pagePolicy(file.body.toString()));
    if (matchesEtag(c.req.header('if-none-match'), hash)) return c.body(null, 304);

    const encoding = chooseEncoding(file.body, file.contentType, c.req.header('accept-encoding'));
    const body = encoding ? await compressOnce(file.body, hash, encoding) : file.body;
    c.header('content-encoding', encoding);
    return c.body(body, 200, { 'content-type': file.contentType, 'content-length': String(body.length) });
  };
}
