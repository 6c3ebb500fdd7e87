// One round of pulling and pushing.
import type { SyncState } from '../store/sync-schema';
import { advanceSyncState, readSyncState } from '../store/sync-state';
import type { JobContext } from '../workers/calls';
import { pull } from './pull';
import { push } from './push';
import { isKnownKind, queueWholeLibrary } from './records/handlers';
import { Session, Superseded, type ConnectedState } from './session';
import { closeRetiredVault, startOver } from './setup';
import { SyncError, Vault, type Send } from './vault';

export interface Round {
  pulls: boolean;
  pushes: boolean;
  send: Send;
  context: JobContext;
  /** Told how many records went either way, even by a round that fails. */
  onMoved: (count: number) => Promise<void>;
}

/** Until there is a checkpoint, nothing is taken to be on the server. A crash here only repeats the step. */
async function connect(state: SyncState, vault: Vault): Promise<ConnectedState> {
  if (state.checkpoint) return { ...state, checkpoint: state.checkpoint };
  const head = await vault.find({ orMake: true });
  await queueWholeLibrary();
  const connected = await advanceSyncState(state.generation, ({ checkpoint }) => ({
    checkpoint: checkpoint ?? head,
  }));
  if (!connected?.checkpoint) throw new Superseded();
  return { ...connected, checkpoint: connected.checkpoint };
}

export async function runRound(round: Round, mayStartOver = true): Promise<void> {
  const { send, context } = round;
  if ((await readSyncState())?.unknownKinds.some(isKnownKind)) await startOver();
  const state = await readSyncState();
  if (!state) return;
  await closeRetiredVault(state, send);
  const vault = await Vault.open(state.secret, send, context.signal);
  const session = new Session(vault, await connect(state, vault), context);
  try {
    if (round.pulls) await pull(session);
    if (round.pushes) await push(session);
  } catch (error) {
    // The server has been emptied or rolled back. It is refilled, and nothing here is touched.
    const hasLostData = error instanceof SyncError && ['history-lost', 'no-vault'].includes(error.fault);
    if (!hasLostData || !mayStartOver) throw error;
    await startOver();
    await runRound(round, false);
  } finally {
    await round.onMoved(session.moved);
  }
}
