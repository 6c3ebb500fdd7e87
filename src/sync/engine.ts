// One round of sync, and the changes of state that turn it on and off. No timers and no page: see control.ts.
import { logActivity } from '../store/activity';
import { isStorageFull } from '../store/database';
import { randomId } from '../store/ids';
import type { SyncFault, SyncState } from '../store/sync-schema';
import { advanceSyncState, readSyncState, replaceSyncState } from '../store/sync-state';
import type { JobContext } from '../workers/calls';
import { newSecret } from './keys';
import type { Checkpoint } from './protocol';
import { pull } from './pull';
import { push } from './push';
import { isKnownKind, queueWholeLibrary } from './records/handlers';
import { Session, Superseded } from './session';
import { SyncError, Vault, type Send } from './vault';

const ACTIVITY_SPAN_MS = 30 * 60_000;

function faultIn(error: unknown): SyncFault {
  if (error instanceof SyncError) return error.fault;
  if (isStorageFull(error)) return 'storage-full';
  throw error;
}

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
    return this.#attempt(() => this.#begin(newSecret(), { orMake: true }));
  }

  /** What this device already has is merged with what the vault has. */
  join(secret: string): Promise<SyncFault | null> {
    return this.#attempt(() => this.#begin(secret, { orMake: false }));
  }

  /** Moves to a new vault and closes the old one, which shuts out every device that has only the old key. */
  changeKey(context: JobContext): Promise<SyncFault | null> {
    return this.#attempt(async () => {
      const state = await this.#pullAll(context);
      await this.#retire(await this.#begin(newSecret(), { orMake: true }, state?.secret));
    });
  }

  deleteServerCopy(context: JobContext): Promise<SyncFault | null> {
    return this.#attempt(async () => {
      const state = await this.#pullAll(context);
      if (state) await this.#close(state.secret);
      await replaceSyncState(null);
    });
  }

  /** Pulls and sends everything again, which also replaces records that are damaged on the server. */
  async startOver(): Promise<void> {
    const state = await readSyncState();
    if (state) await replaceSyncState(freshState(state.secret, state.retiredSecret));
  }

  async #attempt(work: () => Promise<unknown>): Promise<SyncFault | null> {
    return work().then(() => null, faultIn);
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
    const state = freshState(secret, retiredSecret);
    await replaceSyncState(state);
    return state;
  }

  async #close(secret: string): Promise<void> {
    await (await Vault.open(secret, this.#send)).close().catch((error: unknown) => {
      if (faultIn(error) !== 'no-vault') throw error;
    });
  }

  async #retire({ retiredSecret, generation }: SyncState): Promise<void> {
    if (!retiredSecret) return;
    await this.#close(retiredSecret);
    await advanceSyncState(generation, () => ({ retiredSecret: null }));
  }

  /** Until there is a checkpoint, nothing is taken to be on the server. A crash here only repeats the step. */
  async #connected(state: SyncState, vault: Vault): Promise<SyncState & { checkpoint: Checkpoint }> {
    if (state.checkpoint) return { ...state, checkpoint: state.checkpoint };
    const head = await vault.find({ orMake: true });
    await queueWholeLibrary();
    const connected = await advanceSyncState(state.generation, ({ checkpoint }) => ({
      checkpoint: checkpoint ?? head,
    }));
    if (!connected?.checkpoint) throw new Superseded();
    return { ...connected, checkpoint: connected.checkpoint };
  }

  async #round(
    steps: { pulls: boolean; pushes: boolean },
    context: JobContext,
    mayStartOver = true,
  ): Promise<void> {
    if ((await readSyncState())?.unknownKinds.some(isKnownKind)) await this.startOver();
    const state = await readSyncState();
    if (!state) return;
    await this.#retire(state);
    const vault = await Vault.open(state.secret, this.#send, context.signal);
    const session = new Session(vault, await this.#connected(state, vault), context);
    try {
      if (steps.pulls) await pull(session);
      if (steps.pushes) await push(session);
    } catch (error) {
      // The server has been emptied or rolled back. It is refilled, and nothing here is touched.
      const hasLostData = error instanceof SyncError && ['history-lost', 'no-vault'].includes(error.fault);
      if (!hasLostData || !mayStartOver) throw error;
      await this.startOver();
      await this.#round(steps, context, false);
    } finally {
      await this.#log(session.moved);
    }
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

function freshState(secret: string, retiredSecret: string | null): SyncState {
  return {
    secret,
    retiredSecret,
    generation: randomId(),
    checkpoint: null,
    cursor: 0,
    damaged: 0,
    unknownKinds: [],
    fault: null,
  };
}
