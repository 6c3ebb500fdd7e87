import { existsSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { DIST } from './app-server';
import { startSite } from './site';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.webmanifest': 'application/manifest+json',
};

/** Serves the built app under `base` as a plain file host would: no API, and 404.html for what is missing. */
export function startStaticHost(base: string) {
  const folder = join(DIST, 'app');
  return startSite((request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1');
    const wanted = join(folder, pathname.slice(base.length) || 'index.html');
    const isThere = pathname.startsWith(base) && existsSync(wanted) && statSync(wanted).isFile();
    const file = isThere ? wanted : join(folder, '404.html');
    response.writeHead(isThere ? 200 : 404, {
      'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
    });
    response.end(readFileSync(file));
  });
}
