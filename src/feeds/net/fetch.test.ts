import 'fake-indexeddb/auto';
import { afterEach, expect, test, vi } from 'vitest';
import { fetchResource } from './fetch';

afterEach(() => vi.useRealTimers());

const silence = ({ signal }: RequestInit) =>
  new Promise<never>((_, reject) => signal!.addEventListener('abort', () => reject(signal!.reason)));

test.each([
  ['timeout', () => Promise.resolve(new Response('', { status: 404 }))],
  ['offline', () => Promise.reject(new DOMException('No answer', 'TimeoutError'))],
])('a silent connection is %s, by whether the app’s own host answers', async (fault, ownHost) => {
  vi.useFakeTimers();
  vi.stubGlobal('location', new URL('https://app.example/'));
  vi.stubGlobal('fetch', (url: string, init: RequestInit) =>
    url.includes('app.example') ? ownHost() : silence(init),
  );
  const outcome = fetchResource('https://site.example/').catch((error: unknown) => error);
  await vi.advanceTimersByTimeAsync(80_000);
  expect(await outcome).toMatchObject({ problem: { kind: 'network', fault } });
});
