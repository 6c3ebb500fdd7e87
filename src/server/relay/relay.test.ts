import { brotliCompressSync, brotliDecompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { startPublisher, startTestServer } from '../testing';

const FEED = Buffer.from(`<rss>${'<item>caf\xe9</item>'.repeat(40)}</rss>`, 'latin1');

/** A publisher whose `/301/302/end` redirects with each status in turn, and `/to/URL` to an address. */
function startRedirector() {
  return startPublisher(({ url = '' }, response) => {
    const [, step, rest] = /^\/(\d+|to)\/(.*)/.exec(url) ?? [];
    if (step === 'to') response.writeHead(301, { location: decodeURIComponent(rest!) });
    else if (step) response.writeHead(Number(step), { location: `/${rest}` });
    response.end(url);
  });
}

describe('replies', () => {
  test('carry the bytes and a description, and can never run as a page', async () => {
    const { relay } = await startTestServer();
    const { origin } = await startPublisher((_, response) => {
      response.writeHead(503, {
        'content-type': 'text/html; charset=latin1',
        etag: '"v1"',
        'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT',
        'retry-after': '120',
        'set-cookie': 'id=1',
        'access-control-allow-origin': '*',
      });
      response.end(FEED);
    });
    const { status, headers, body } = await relay(`${origin}/feed?a=1+2&b=%26#part`);
    expect([status, body]).toEqual([200, FEED]);
    expect(headers).toMatchObject({
      'relay-status': '503',
      'relay-url': `${origin}/feed?a=1+2&b=%26`,
      'relay-content-type': 'text/html; charset=latin1',
      'relay-etag': '"v1"',
      'relay-last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT',
      'relay-retry-after': '120',
      'content-type': 'application/octet-stream',
      'content-disposition': 'attachment',
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringMatching(/^sandbox;/),
      'cache-control': 'no-store',
    });
    for (const name of ['set-cookie', 'access-control-allow-origin', 'etag', 'relay-permanent-url']) {
      expect(headers).not.toHaveProperty(name);
    }
  });

  test.each([
    ['gzip', gzipSync(FEED)],
    ['X-GZIP', gzipSync(FEED)],
    ['br', brotliCompressSync(FEED)],
    ['deflate', deflateSync(FEED)],
    ['deflate', deflateRawSync(FEED)],
    ['gzip, br', brotliCompressSync(gzipSync(FEED))],
    ['gzip', FEED],
    ['UTF-8', FEED],
  ])('are decoded from %s', async (encoding, bytes) => {
    const { relay } = await startTestServer();
    const { origin } = await startPublisher((_, response) =>
      response.writeHead(200, { 'content-encoding': encoding }).end(bytes),
    );
    expect((await relay(origin)).body).toEqual(FEED);
  });

  test('are compressed for the client when they are text', async () => {
    const { relay } = await startTestServer();
    const { origin } = await startPublisher(({ url }, response) =>
      response.writeHead(200, { 'content-type': url!.slice(1) }).end(FEED),
    );
    const asked = { 'accept-encoding': 'br' };
    expect(brotliDecompressSync((await relay(`${origin}/application/rss+xml`, asked)).body)).toEqual(FEED);
    expect((await relay(`${origin}/image/png`, asked)).body).toEqual(FEED);
  });

  test('survive odd headers', async () => {
    const { relay } = await startTestServer();
    const { origin } = await startPublisher(({ socket }) => {
      const lines = [
        'HTTP/1.1 200 Très bien',
        'ETag: "日本"',
        'Content-Type: text/xml',
        'Content-Type: text/plain',
        'Last-Modified:',
        `Retry-After: ${'9'.repeat(40_000)}`,
      ];
      socket.end(`${lines.join('\r\n')}\r\n\r\nfeed`);
    });
    const { text, headers } = await relay(origin);
    expect(text).toBe('feed');
    expect(Buffer.from(String(headers['relay-etag']), 'latin1').toString()).toBe('"日本"');
    expect(headers['relay-content-type']).toBe('text/xml');
    expect(headers).not.toHaveProperty('relay-retry-after');
  });
});

describe('requests', () => {
  test("pass on the relay's own headers and no others", async () => {
    const { relay } = await startTestServer();
    const { origin, port, requests } = await startPublisher((_, response) =>
      response.writeHead(304, { 'content-encoding': 'br' }).end(),
    );
    const reply = await relay(origin, {
      cookie: 'id=1',
      referer: 'http://localhost/notes/1',
      'accept-language': 'cy',
      'relay-accept': 'application/atom+xml',
      'relay-if-none-match': '"caf\xe9"',
      'relay-if-modified-since': 'yesterday',
    });
    expect(reply).toMatchObject({ status: 200, text: '', headers: { 'relay-status': '304' } });
    expect(requests[0]?.headers).toEqual({
      host: `127.0.0.1:${port}`,
      connection: 'keep-alive',
      'user-agent': expect.stringMatching(/^Commonplace\/\d/),
      'accept-encoding': 'br, gzip, deflate',
      accept: 'application/atom+xml',
      'if-none-match': '"caf\xe9"',
      'if-modified-since': 'yesterday',
    });
  });

  test('ask for a range without compression', async () => {
    const { relay } = await startTestServer();
    const { origin, requests } = await startPublisher((_, response) =>
      response.writeHead(206, { 'content-range': 'bytes 2-4/90000000' }).end('abc'),
    );
    expect(await relay(origin, { 'relay-range': 'bytes=2-4' })).toMatchObject({
      text: 'abc',
      headers: { 'relay-status': '206', 'relay-content-range': 'bytes 2-4/90000000' },
    });
    expect(requests[0]?.headers).toMatchObject({ range: 'bytes=2-4', 'accept-encoding': 'identity' });
  });

  test("send an address's credentials to its own origin only", async () => {
    const { relay } = await startTestServer();
    const [home, other] = [await startRedirector(), await startRedirector()];
    const withLogin = home.origin.replace('//', '//zo%C3%AB:p%40ss%@');
    const basic = `Basic ${Buffer.from('zoë:p@ss%').toString('base64')}`;

    expect(
      (await relay(`${withLogin}/to/${encodeURIComponent(`${home.origin}/end`)}`)).headers,
    ).toMatchObject({
      'relay-url': `${home.origin}/end`,
      'relay-permanent-url': `${withLogin}/end`,
    });
    await relay(`${withLogin}/to/${encodeURIComponent(other.origin)}`);
    expect(home.requests.map(({ headers }) => headers.authorization)).toEqual([basic, basic, basic]);
    expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });
});

describe('redirects', () => {
  test.each([
    ['/301/308/end', '/end'],
    ['/301/302/301/end', '/302/301/end'],
    ['/307/301/end', undefined],
    [`${'/303'.repeat(10)}/end`, undefined],
  ])('through %s are permanent as far as %s', async (path, permanent) => {
    const { relay } = await startTestServer();
    const { origin } = await startRedirector();
    const { text, headers } = await relay(origin + path);
    expect([text, headers['relay-url']]).toEqual(['/end', `${origin}/end`]);
    expect(headers['relay-permanent-url']).toBe(permanent && origin + permanent);
  });

  test('end after ten', async () => {
    const { relay } = await startTestServer();
    const { origin } = await startRedirector();
    expect((await relay(`${origin}${'/302'.repeat(11)}/end`)).error().code).toBe('too-many-redirects');
  });

  test('may be written in raw UTF-8 and have an endless body', async () => {
    const { relay } = await startTestServer();
    const { origin } = await startPublisher(({ url, socket }, response) => {
      if (url === '/') socket.write('HTTP/1.1 302 Found\r\nLocation: /café menu\r\n\r\nand so on');
      else response.end(url);
    });
    expect((await relay(origin)).text).toBe('/caf%C3%A9%20menu');
  });

  test('lead only to http(s)', async () => {
    const { relay } = await startTestServer();
    const { origin } = await startRedirector();
    expect((await relay(`${origin}/to/data:,text`)).error().code).toBe('bad-address');
  });
});
