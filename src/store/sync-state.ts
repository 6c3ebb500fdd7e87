import { announce } from './changes';
import { database, write, type Transaction } from './database';
import type { SyncState } from './sync-schema';

/** Null while sync is off. */
export async function readSyncState(): Promise<SyncState | null> {
  return (await (await database()).get('syncState', 'current')) ?? null;
}

/** Starts sync afresh, or with null turns it off. Either way, nothing is known any longer of what a server has. */
export async function replaceSyncState(state: SyncState | null): Promise<void> {
  await write(['syncState', 'receipts'], (transaction) => {
    const store = transaction.objectStore('syncState');
    return Promise.all([
      state ? store.put(state, 'current') : store.clear(),
      transaction.objectStore('receipts').clear(),
    ]);
  });
  announce('sync');
}

/**
 * Changes the state, and runs `alongside` in the same transaction. Resolves with null, having done nothing,
 * when sync has been turned off or started over since `generation`.
 */
export async function advanceSyncState(
  generation: string,
  change: (state: SyncState) => Partial<SyncState>,
  alongside?: (transaction: Transaction) => Promise<unknown>,
): Promise<SyncState | null> {
  const advanced = await write(['syncState', 'outbox', 'receipts'], async (transaction) => {
    const store = transaction.objectStore('syncState');
    const state = await store.get('current');
    if (state?.generation !== generation) return null;
    const next = { ...state, ...change(state) };
    await Promise.all([store.put(next, 'current'), alongside?.(transaction)]);
    return next;
  });
  announce('sync');
  return advanced;
}
