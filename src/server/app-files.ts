import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { getMimeType, mimes } from 'hono/utils/mime';
import { withBaseFor } from '../formats/base-href';
import { codeOf } from './errors';

export interface AppFile {
  body: Buffer<ArrayBuffer>;
  contentType: string;
}

/** XML gets no charset parameter, which would override the document's own declaration. */
const MEDIA_TYPES: Record<string, string> = {
  ...mimes,
  atom: 'application/atom+xml',
  opml: 'application/xml',
  rss: 'application/rss+xml',
  xml: 'application/xml',
};
const SHELL = 'index.html';
const NO_SUCH_FILE = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG']);

/** The folder and file names in a URL's path, unless one is hidden or could lead out of the app's folder. */
function safeNames(pathname: string): string[] | undefined {
  try {
    const names = pathname.split('/').map(decodeURIComponent);
    const isUnsafe = (name: string): boolean =>
      (name.startsWith('.') && name !== '.well-known') || /[/\\]/.test(name) || name.includes('\0');
    return names.some(isUnsafe) ? undefined : names;
  } catch {
    return undefined;
  }
}

async function read(file: string): Promise<AppFile | undefined> {
  try {
    const contentType = getMimeType(file, MEDIA_TYPES) ?? 'application/octet-stream';
    return { body: await readFile(file), contentType };
  } catch (error) {
    if (NO_SUCH_FILE.has(codeOf(error))) return undefined;
    throw error;
  }
}

/**
 * The file at a URL's path, or the shell when the path is one of the app's routes. Files are read anew each
 * time, so a new build is served as soon as it is in place.
 */
export async function readAppFile(appDir: string, pathname: string): Promise<AppFile | undefined> {
  if (extname(pathname) === '') {
    const shell = await read(join(appDir, SHELL));
    return shell && { ...shell, body: Buffer.from(withBaseFor(pathname, shell.body.toString())) };
  }
  const names = safeNames(pathname);
  return names && read(join(appDir, ...names));
}
