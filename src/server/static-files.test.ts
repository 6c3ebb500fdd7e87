import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratchFolder, startTestServer } from './testing';

const SCRIPT = 'console.log("a line of the app");\n'.repeat(50);
const SHELL = `<!doctype html><base href="./" /><meta
  content="default-src &#39;self&#39;;
    img-src *;" http-equiv="Content-Security-Policy" />`;

async function serveApp() {
  const root = scratchFolder({
    'outside.txt': 'outside',
    'app/.hidden.txt': 'hidden',
    'app/index.html': SHELL,
    'app/sw.js': SCRIPT,
    'app/assets/main-abc123.js': SCRIPT,
    'app/manifest.webmanifest': '{}',
    'app/guide/feed.atom': '<feed/>',
    'app/guide/café menu.xml': '<rss/>',
    'app/icon.svg': '<svg/>',
    'app/icon.png': SCRIPT,
  });
  const appDir = join(root, 'app');
  return { appDir, ...(await startTestServer({ appDir })) };
}

test.each([
  ['/', 'text/html', 'no-cache'],
  ['/index.html', 'text/html', 'no-cache'],
  ['/assets/route', 'text/html', 'no-cache'],
  ['/sw.js', 'text/javascript', 'no-cache'],
  ['/manifest.webmanifest', 'application/manifest+json', 'no-cache'],
  ['/guide/feed.atom', 'application/atom+xml', 'no-cache'],
  ['/guide/caf%C3%A9%20menu.xml', 'application/xml', 'no-cache'],
  ['/icon.svg?v=2', 'image/svg+xml', 'no-cache'],
  ['/assets/main-abc123.js', 'text/javascript', 'public, max-age=31536000, immutable'],
])('serves %s as %s with %s', async (path, type, caching) => {
  const { status, headers } = await (await serveApp()).get(path);
  expect(status).toBe(200);
  expect(headers['content-type']?.split(';')[0]).toBe(type);
  expect(headers).toMatchObject({
    'cache-control': caching,
    'x-content-type-options': 'nosniff',
    'referrer-policy': 'no-referrer',
  });
});

test.each([
  ['/', './'],
  ['/notes?from=a/b.c', './'],
  ['/notes/', '../'],
  ['/notes/abc', '../'],
  ['/items/a%2Fb', '../'],
  ['/feeds/abc/unread', '../../'],
  ['/apiary', './'],
])('answers the route %s with the shell based at %s', async (path, base) => {
  expect((await (await serveApp()).get(path)).text).toContain(`<base href="${base}"`);
});

test("sends the shell's own policy as a header, and none with scripts", async () => {
  const { get } = await serveApp();
  expect((await get('/notes/abc')).headers['content-security-policy']).toBe(
    "default-src 'self'; img-src *; frame-ancestors 'none'",
  );
  expect((await get('/sw.js')).headers['content-security-policy']).toBeUndefined();
});

test.each([
  '/assets/gone-123.js',
  '/sw.js/inside.js',
  '/../outside.txt',
  '/..%2Foutside.txt',
  '/guide%2F..%2F..%2Foutside.txt',
  '/..%5Coutside.txt',
  '/.hidden.txt',
  '/a%00.js',
  '/%E0%A4.js',
  `/${'long'.repeat(100)}.js`,
])('has no file at %s', async (path) => {
  const { status, headers } = await (await serveApp()).get(path);
  expect([status, headers['cache-control']]).toEqual([404, 'no-store']);
});

test('compresses text in the best encoding that the client takes', async () => {
  const { get } = await serveApp();
  const brotli = await get('/sw.js', { 'accept-encoding': 'gzip, deflate, br' });
  expect(brotli.headers).toMatchObject({ 'content-encoding': 'br', vary: 'accept-encoding' });
  expect(brotliDecompressSync(brotli.body).toString()).toBe(SCRIPT);

  const gzip = await get('/sw.js', { 'accept-encoding': 'br;q=0, GZIP; q=0.5' });
  expect(gunzipSync(gzip.body).toString()).toBe(SCRIPT);

  expect((await get('/sw.js')).text).toBe(SCRIPT);
  expect((await get('/icon.png', { 'accept-encoding': 'br' })).text).toBe(SCRIPT);
});

test('answers 304 until the file changes', async () => {
  const { get, appDir } = await serveApp();
  const { etag } = (await get('/sw.js', { 'accept-encoding': 'br' })).headers;
  const again = { 'accept-encoding': 'br', 'if-none-match': etag! };
  expect(await get('/sw.js', again)).toMatchObject({ status: 304, text: '' });

  writeFileSync(join(appDir, 'sw.js'), SCRIPT.toUpperCase());
  expect(brotliDecompressSync((await get('/sw.js', again)).body).toString()).toBe(SCRIPT.toUpperCase());
});

test('answers HEAD without a body, and refuses other methods', async () => {
  const { get } = await serveApp();
  expect(await get('/sw.js', {}, 'HEAD')).toMatchObject({
    status: 200,
    text: '',
    headers: { 'content-length': String(SCRIPT.length) },
  });
  expect(await get('/notes', {}, 'POST')).toMatchObject({ status: 405, headers: { allow: 'GET, HEAD' } });
});
