import type { Transaction } from '../store/database';
import type { SyncState } from '../store/sync-schema';
import { advanceSyncState } from '../store/sync-state';
import type { JobContext } from '../workers/calls';
import type { Checkpoint } from './protocol';
import type { Vault } from './vault';

export type ConnectedState = SyncState & { checkpoint: Checkpoint };

/** Sync was turned off or started over while this session's request was under way. */
export class Superseded extends Error {}

/** One run of pulling and pushing, with the state as that run last stored it. */
export class Session {
  readonly vault: Vault;
  readonly context: JobContext;
  state: ConnectedState;
  /** How many records have gone either way. */
  moved = 0;

  constructor(vault: Vault, state: ConnectedState, context: JobContext) {
    this.vault = vault;
    this.state = state;
    this.context = context;
  }

  /** Records that the server has reached `head`. Neither it nor the cursor ever goes back, whatever order replies come in. */
  async advance(
    head: Checkpoint,
    change: (state: SyncState) => Partial<SyncState>,
    alongside?: (transaction: Transaction) => Promise<unknown>,
  ): Promise<void> {
    const advanced = await advanceSyncState(
      this.state.generation,
      (state) => {
        const changed = change(state);
        const checkpoint = state.checkpoint && state.checkpoint.seq > head.seq ? state.checkpoint : head;
        return { ...changed, checkpoint, cursor: Math.max(state.cursor, changed.cursor ?? 0) };
      },
      alongside,
    );
    if (!advanced?.checkpoint) throw new Superseded();
    this.state = { ...advanced, checkpoint: advanced.checkpoint };
  }
}
