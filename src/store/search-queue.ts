import { inBatches } from '../formats/collections';
import { database, write, type Transaction } from './database';
import { INDEX_FORMAT, type QueueEntry } from './search-schema';

const QUEUES = ['notesToIndex', 'itemsToIndex'] as const;
export type Queue = (typeof QUEUES)[number];

const IDS_PER_ENTRY = 250;

/** Call it in the transaction that makes the change, so that neither can be stored without the other. */
export async function queueForIndex(
  transaction: Transaction,
  queue: Queue,
  ids: string[],
  change: QueueEntry['change'],
): Promise<void> {
  const store = transaction.objectStore(queue);
  await Promise.all(inBatches(ids, IDS_PER_ENTRY).map((batch) => store.add({ ids: batch, change })));
}

/** The oldest entries of a queue, until they name `idCount` ids. `lastKey` is for `dequeue`. */
export async function readQueue(
  queue: Queue,
  idCount: number,
): Promise<{ entries: QueueEntry[]; lastKey: number }> {
  const { store } = (await database()).transaction(queue);
  const found = { entries: [] as QueueEntry[], lastKey: 0 };
  let wanted = idCount;
  for await (const { key, value } of store) {
    found.entries.push(value);
    found.lastKey = key;
    wanted -= value.ids.length;
    if (wanted <= 0) break;
  }
  return found;
}

/** A change made since the entries were read has a later key, and stays. */
export async function dequeue(queue: Queue, lastKey: number): Promise<void> {
  await write([queue], (transaction) =>
    transaction.objectStore(queue).delete(IDBKeyRange.upperBound(lastKey)),
  );
}

/** How many notes and items the index has yet to read. */
export async function countQueued(): Promise<number> {
  const transaction = (await database()).transaction([...QUEUES]);
  const entries = await Promise.all(QUEUES.map((queue) => transaction.objectStore(queue).getAll()));
  return new Set(entries.flat().flatMap(({ ids }) => ids)).size;
}

/** Cheap enough for a page to ask before it starts the worker. */
export async function isIndexBehind(): Promise<boolean> {
  const opened = await database();
  const [version, ...counts] = await Promise.all([
    opened.get('indexVersion', 'current'),
    ...QUEUES.map((queue) => opened.count(queue)),
  ]);
  return version?.format !== INDEX_FORMAT || counts.some((count) => count > 0);
}
