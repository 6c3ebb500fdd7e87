import { once } from 'node:events';
import type { RequestListener } from 'node:http';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { RELAY_MAX_BYTES } from '../protocol';
import { startPublisher, startTestServer } from '../testing';
import { isPublicAddress } from './address-ranges';

describe('addresses', () => {
  test.each(['', 'a.example/feed', 'data:,text', 'file:///feed.xml', 'http://'])(
    'refuses "%s"',
    async (url) => {
      const reply = await (await startTestServer()).relay(url);
      expect([reply.status, reply.error().code]).toEqual([400, 'bad-address']);
    },
  );

  test.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]'])(
    'does not connect to %s',
    async (host) => {
      const { relay } = await startTestServer({ mayConnectTo: isPublicAddress });
      const { port, requests } = await startPublisher((_, response) => response.end());
      expect((await relay(`http://${host}:${port}/`)).error()).toEqual({
        code: 'private-address',
        message: expect.stringContaining('--allow-private-feeds'),
      });
      expect(requests).toEqual([]);
    },
  );

  test.each(['127.0.0.1', 'localhost'])('judges %s again after a redirect', async (host) => {
    const inner = await startPublisher((_, response) => response.end('inner'));
    const outer = await startPublisher((_, response) =>
      response.writeHead(302, { location: `http://${host}:${inner.port}/` }).end(),
    );
    // Both are on loopback, so the first stands in for a public host until it has been asked.
    const { relay } = await startTestServer({ mayConnectTo: () => outer.requests.length === 0 });
    expect((await relay(outer.origin)).error().code).toBe('private-address');
    expect([outer.requests.length, inner.requests.length]).toEqual([1, 0]);
  });

  test('connects to a name whose address is allowed', async () => {
    const { relay } = await startTestServer();
    const { port } = await startPublisher((_, response) => response.end('feed'));
    expect((await relay(`http://localhost:${port}/`)).text).toBe('feed');
  });
});

describe('size', { timeout: 30_000 }, () => {
  const quickly = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } };

  test.each([
    ['identity', (bytes: Buffer) => bytes],
    ['gzip', (bytes: Buffer) => gzipSync(bytes)],
    ['br', (bytes: Buffer) => brotliCompressSync(bytes, quickly)],
  ])('is at most 25 MB after decoding %s', async (encoding, encode) => {
    const { relay } = await startTestServer();
    const { origin } = await startPublisher(({ url }, response) => {
      const bytes = encode(Buffer.alloc(Number(url!.slice(1))));
      response.writeHead(200, { 'content-encoding': encoding }).end(bytes);
    });
    expect((await relay(`${origin}/${RELAY_MAX_BYTES}`)).body.length).toBe(RELAY_MAX_BYTES);
    expect((await relay(`${origin}/${RELAY_MAX_BYTES + 1}`)).error()).toEqual({
      code: 'too-large',
      message: 'The reply is larger than the limit of 25 MB.',
    });
  });
});

describe('time', () => {
  test.each<[string, object, RequestListener]>([
    ['no answer', { silenceMs: 50 }, () => {}],
    ['a stalled body', { silenceMs: 50 }, (_, response) => response.write('a')],
    [
      'an endless trickle',
      { totalMs: 200 },
      (_, response) => {
        const timer = setInterval(() => response.write('a'), 10);
        response.on('close', () => clearInterval(timer));
      },
    ],
  ])('runs out on %s', async (_, limits, answer) => {
    const { relay } = await startTestServer({ limits });
    const reply = await relay((await startPublisher(answer)).origin);
    expect([reply.status, reply.error().code]).toEqual([504, 'timeout']);
  });

  test('is not spent on a client that has left', async () => {
    const { origin, relay } = await startTestServer({ limits: { maxRunning: 1 } });
    const client = new AbortController();
    const publisher = await startPublisher(({ url }, response) =>
      url === '/hang' ? client.abort() : response.end('next'),
    );
    const left = fetch(`${origin}/api/relay?url=${publisher.origin}/hang`, { signal: client.signal });
    await expect(left).rejects.toThrow('aborted');
    const { socket } = publisher.requests[0]!;
    if (!socket.destroyed) await once(socket, 'close');
    expect((await relay(publisher.origin)).text).toBe('next');
  });
});

test('a client over the rate is told when to come back', async () => {
  const { relay } = await startTestServer({ limits: { burst: 1, requestsPerSecond: 0.001 } });
  const { origin, requests } = await startPublisher((_, response) => response.end());
  await relay(origin);
  const reply = await relay(origin);
  expect([reply.status, reply.error().code, requests.length]).toEqual([429, 'rate-limited', 1]);
  expect(Number(reply.headers['retry-after'])).toBeGreaterThan(900);
});

describe('failures', () => {
  test.each([
    ['nothing', ''],
    ['something other than HTTP', 'SSH-2.0\r\n'],
    ['half a body', 'HTTP/1.1 200 OK\r\nContent-Length: 10\r\n\r\nhalf'],
    ['half a chunk', 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n9\r\nhalf'],
    ['damaged brotli', 'HTTP/1.1 200 OK\r\nContent-Encoding: br\r\n\r\n<rss></rss>'],
    ['endless encodings', 'HTTP/1.1 200 OK\r\nContent-Encoding: gzip,gzip,gzip,gzip,gzip\r\n\r\nx'],
  ])('a publisher that sends %s is a broken reply', async (_, bytes) => {
    const { relay } = await startTestServer();
    const { origin } = await startPublisher(({ socket }) => socket.end(bytes));
    expect((await relay(origin)).error().code).toBe('broken-reply');
  });

  test('a failed connection names the host and the cause, but no password', async () => {
    const { relay } = await startTestServer();
    const { port, stop } = await startPublisher(() => {});
    const host = `127.0.0.1:${port}`;
    expect((await relay(`https://${host}/`)).error().message).toContain(`No secure connection to ${host}`);
    stop();
    expect((await relay(`http://me:secret@${host}/`)).error()).toEqual({
      code: 'unreachable',
      message: `${host} could not be reached (ECONNREFUSED).`,
    });
  });
});
