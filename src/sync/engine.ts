// The commands of sync. No timers and no page: see control.ts.
import { logActivity } from '../store/activity';
import { isStorageFull } from '../store/database';
import type { SyncFault, SyncState } from '../store/sync-schema';
import { advanceSyncState, readSyncState, replaceSyncState } from '../store/sync-state';
import type { JobContext } from '../workers/calls';
import { newSecret } from './keys';
import { runRound, type Round } from './round';
import { Superseded } from './session';
import { closeRetiredVault, closeVault, startAfresh, startOver } from './setup';
import { SyncError, Vault, type Send } from './vault';

const ACTIVITY_SPAN_MS = 30 * 60_000;

function faultIn(error: unknown): SyncFault {
  if (error instanceof SyncError) return error.fault;
  if (isStorageFull(error)) return 'storage-full';
  throw error;
}

const attempt = (work: () => Promise<unknown>): Promise<SyncFault | null> => work().then(() => null, faultIn);

/** Each method resolves with what kept it from succeeding, or with null. */
export class SyncEngine {
  readonly #send: Send;
  #logged = { span: 0, count: 0 };

  constructor(send: Send) {
    this.#send = send;
  }

  /** Pulls and then pushes. A page that is being left has time only to push. */
  async sync({ pushOnly }: { pushOnly: boolean }, context: JobContext): Promise<SyncFault | null> {
    let fault: SyncFault | null = null;
    try {
      await this.#round({ pulls: !pushOnly, pushes: true }, context);
    } catch (error) {
      if (error instanceof Superseded || context.signal.aborted) return null;
      fault = faultIn(error);
    }
    const state = await readSyncState();
    // A push with nothing to send proves nothing about the server.
    if (state && state.fault !== fault && (fault || !pushOnly))
      await advanceSyncState(state.generation, () => ({ fault }));
    return fault;
  }

  turnOn(): Promise<SyncFault | null> {
    return attempt(() => this.#begin(newSecret(), { orMake: true }));
  }

  /** What this device already has is merged with what the vault has. */
  join(secret: string): Promise<SyncFault | null> {
    return attempt(() => this.#begin(secret, { orMake: false }));
  }

  /** Moves to a new vault and closes the old one, which shuts out every device that has only the old key. */
  changeKey(context: JobContext): Promise<SyncFault | null> {
    return attempt(async () => {
      const state = await this.#pullAll(context);
      const moved = await this.#begin(newSecret(), { orMake: true }, state?.secret);
      await closeRetiredVault(moved, this.#send);
    });
  }

  deleteServerCopy(context: JobContext): Promise<SyncFault | null> {
    return attempt(async () => {
      const state = await this.#pullAll(context);
      if (state) await closeVault(state.secret, this.#send);
      await replaceSyncState(null);
    });
  }

  startOver(): Promise<void> {
    return startOver();
  }

  /** Before a vault is given up, so that nothing goes with it that only the server had. */
  async #pullAll(context: JobContext): Promise<SyncState | null> {
    await this.#round({ pulls: true, pushes: false }, context);
    return readSyncState();
  }

  async #begin(
    secret: string,
    options: { orMake: boolean },
    retiredSecret: string | null = null,
  ): Promise<SyncState> {
    await (await Vault.open(secret, this.#send)).find(options);
    return startAfresh(secret, retiredSecret);
  }

  #round(steps: Pick<Round, 'pulls' | 'pushes'>, context: JobContext): Promise<void> {
    return runRound({ ...steps, context, send: this.#send, onMoved: (count) => this.#log(count) });
  }

  /** Syncing happens every few seconds, so the activity log gets one line for each half hour. */
  async #log(moved: number): Promise<void> {
    if (moved === 0) return;
    const span = Math.floor(Date.now() / ACTIVITY_SPAN_MS);
    const count = moved + (span === this.#logged.span ? this.#logged.count : 0);
    this.#logged = { span, count };
    await logActivity({ kind: 'synced', title: '', count, path: '/settings' }, `sync-${span}`);
  }
}
