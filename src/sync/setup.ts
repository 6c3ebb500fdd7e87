// Which vault this device syncs with, and how it leaves one.
import { randomId } from '../store/ids';
import type { SyncState } from '../store/sync-schema';
import { advanceSyncState, readSyncState, replaceSyncState } from '../store/sync-state';
import { SyncError, Vault, type Send } from './vault';

/** From here on nothing is taken to be on the server, or to have been pulled from it. */
export async function startAfresh(secret: string, retiredSecret: string | null): Promise<SyncState> {
  const state: SyncState = {
    secret,
    retiredSecret,
    generation: randomId(),
    checkpoint: null,
    cursor: 0,
    damaged: 0,
    unknownKinds: [],
    fault: null,
  };
  await replaceSyncState(state);
  return state;
}

/** Has everything pulled and sent again, which also replaces records that are damaged on the server. */
export async function startOver(): Promise<void> {
  const state = await readSyncState();
  if (state) await startAfresh(state.secret, state.retiredSecret);
}

export async function closeVault(secret: string, send: Send): Promise<void> {
  await (await Vault.open(secret, send)).close().catch((error: unknown) => {
    if (!(error instanceof SyncError && error.fault === 'no-vault')) throw error;
  });
}

/** Finishes a change of key, which may have been cut short. */
export async function closeRetiredVault({ retiredSecret, generation }: SyncState, send: Send): Promise<void> {
  if (!retiredSecret) return;
  await closeVault(retiredSecret, send);
  await advanceSyncState(generation, () => ({ retiredSecret: null }));
}
