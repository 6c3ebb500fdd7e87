import { database, write, type Transaction } from './database';
import type { Receipt, RecordKey, RecordKind } from './sync-schema';

export interface OutboxEntry {
  id: string;
  revision: number;
}

/**
 * Call it in the transaction that makes the change. It reads nothing, not even whether sync is on, so that it
 * fits in the write of a keystroke.
 */
export function queueForSync(transaction: Transaction, kind: RecordKind, ids: string[]): Promise<unknown> {
  return Promise.all(ids.map((id) => transaction.objectStore('outbox').put(Math.random(), [kind, id])));
}

export async function queueRecords(kind: RecordKind, ids: string[]): Promise<void> {
  await write(['outbox'], (transaction) => queueForSync(transaction, kind, ids));
}

/** The next entries of a kind past the id `after`. */
export async function readOutbox(kind: RecordKind, after: string, limit: number): Promise<OutboxEntry[]> {
  const { store } = (await database()).transaction('outbox');
  const range = IDBKeyRange.bound([kind, after], [kind, []], true);
  const [keys, revisions] = await Promise.all([store.getAllKeys(range, limit), store.getAll(range, limit)]);
  return keys.map(([, id], index) => ({ id, revision: revisions[index] ?? 0 }));
}

export async function countOutbox(): Promise<number> {
  return (await database()).count('outbox');
}

export async function readReceipt(key: RecordKey): Promise<Receipt | undefined> {
  return (await database()).get('receipts', key);
}

/** Clears only the revision that was sent. A record that has changed since stays, to be sent again. */
export async function acknowledge(
  transaction: Transaction,
  key: RecordKey,
  revision: number,
  receipt?: Receipt,
): Promise<void> {
  const outbox = transaction.objectStore('outbox');
  if ((await outbox.get(key)) !== revision) return;
  await Promise.all([outbox.delete(key), receipt && transaction.objectStore('receipts').put(receipt, key)]);
}
