import { describe, expect, test } from 'vitest';
import { version } from '../../package.json';
import { startPublisher, startTestServer } from './testing';

describe('without an access code', () => {
  test.each<Record<string, string>>([
    {},
    { host: 'localhost:8080' },
    { host: '[::1]:8080' },
    { host: 'localhost:8080', origin: 'http://localhost:8080', 'sec-fetch-site': 'same-origin' },
    { 'sec-fetch-site': 'none' },
  ])('answers %o', async (headers) => {
    const reply = await (await startTestServer()).get('/api/status', headers);
    expect(JSON.parse(reply.text)).toEqual({ name: 'commonplace', version, authorized: true });
  });

  test.each<Record<string, string>>([
    { host: 'notes.example' },
    { host: '127.0.0.1.example' },
    { host: 'notlocalhost' },
    { origin: 'https://other.example' },
    { origin: 'null' },
    { host: 'localhost:8080', origin: 'http://localhost:3000' },
    { 'x-forwarded-for': '203.0.113.5' },
  ])('refuses %o and points to --public-url', async (headers) => {
    const { get } = await startTestServer();
    expect((await get('/api/status', headers)).error().code).toBe('foreign-origin');
    expect(await get('/', headers)).toMatchObject({
      status: 403,
      text: expect.stringContaining('--public-url'),
    });
  });

  test.each(['cross-site', 'same-site'])('lets a %s link open the app, but not the API', async (site) => {
    const { get } = await startTestServer();
    expect((await get('/notes', { 'sec-fetch-site': site })).status).toBe(200);
    expect((await get('/api/relay', { 'sec-fetch-site': site })).error().code).toBe('foreign-origin');
  });

  test.each([
    ['GET', '/api'],
    ['GET', '/api/unknown'],
    ['POST', '/api/relay'],
  ])('has no %s %s', async (method, path) => {
    const reply = await (await startTestServer()).get(path, {}, method);
    expect([reply.status, reply.error().code]).toEqual([404, 'not-found']);
  });
});

describe('with an access code', () => {
  const accessCode = 'the-code-of-this-test';
  const authorization = `Bearer ${accessCode}`;

  test('serves the app, its health and its status under any host name', async () => {
    const { get } = await startTestServer({ accessCode });
    const proxied = { host: 'notes.example', 'x-forwarded-for': '203.0.113.5' };
    expect((await get('/', proxied)).text).toBe('shell');
    expect((await get('/healthz', proxied)).text).toBe('ok\n');
    expect(JSON.parse((await get('/api/status', proxied)).text).authorized).toBe(false);
    expect(JSON.parse((await get('/api/status', { ...proxied, authorization })).text).authorized).toBe(true);
  });

  test('relays only with the code, and keeps it from the publisher', async () => {
    const { relay } = await startTestServer({ accessCode });
    const publisher = await startPublisher((_, response) => response.end('feed'));
    for (const wrong of ['', 'Bearer', 'Bearer wrong', `${authorization}x`, accessCode]) {
      const reply = await relay(publisher.origin, { authorization: wrong });
      expect([reply.status, reply.error().code]).toEqual([401, 'access-code-needed']);
    }
    expect((await relay(publisher.origin, { authorization })).text).toBe('feed');
    expect(publisher.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });
});
