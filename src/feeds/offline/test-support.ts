// A fresh database for each test, and the real relay in front of a publisher on loopback.
import 'fake-indexeddb/auto';
import type { RequestListener } from 'node:http';
import { onTestFinished, vi } from 'vitest';
import { HOUR_MS } from '../../formats/durations';
import type { ParsedItem } from '../../formats/model';
import { startPublisher, startTestServer, type Publisher } from '../../server/testing';
import { stopListening } from '../../store/changes';
import { write } from '../../store/database';
import { listIds } from '../../store/lists';
import type { JobContext } from '../../workers/calls';
import { emptyDatabase, fetchItems, follow } from '../test-support';

// These tests move tens of megabytes, which takes a while on a busy machine.
vi.setConfig({ testTimeout: 60_000 });

export const FEED_ID = 'almanac';
export const context: JobContext = { signal: new AbortController().signal, onProgress: () => {} };

export async function startWeb(answer: RequestListener): Promise<Publisher> {
  emptyDatabase();
  vi.stubGlobal('location', new URL((await startTestServer()).origin));
  vi.stubGlobal('navigator', { onLine: true });
  onTestFinished(() => {
    stopListening();
    vi.useRealTimers();
  });
  return startPublisher(answer);
}

export const pathsAskedOf = ({ requests }: Publisher): (string | undefined)[] =>
  requests.map(({ url }) => url);

export function skipHours(hours: number): void {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + hours * HOUR_MS });
}

/** Stores items with the first as the newest, and resolves with their ids. */
export async function storeItems(items: Partial<ParsedItem>[]): Promise<string[]> {
  await follow(FEED_ID);
  await fetchItems(
    FEED_ID,
    items.map((item, index) => ({ id: String(index), ...item })),
  );
  return listIds('items', 'all');
}

export async function dropItem(id: string): Promise<void> {
  await write(['items'], (transaction) => transaction.objectStore('items').delete(id));
}
