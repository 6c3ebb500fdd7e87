// The page's side of sync: when it runs, and how it is going.
import { onChange } from '../store/changes';
import { countOutbox } from '../store/outbox';
import type { SyncFault, SyncState } from '../store/sync-schema';
import { readSyncState } from '../store/sync-state';
import { Cell } from '../ui/cell';
import { coalesce, debounce } from '../ui/timing';
import type { Progress } from '../workers/calls';
import { inBackground } from '../workers/client';
import { findErrands, installErrands } from '../workers/errands/registration';
import { SYNC_TAG } from '../workers/errands/tags';
import { withLock } from '../workers/locks';
import type { SyncCommand } from './jobs';

const POLL_MS = 3000;
/** Fetching the errands worker can fail. Once it is there, asking again fetches nothing. */
const PREPARE_EVERY_MS = 60_000;
/** After a fault that asking again will not mend soon. */
const SLOW_POLL_MS = 30_000;
const AFTER_EDIT_MS = 600;

export interface SyncStatus {
  state: SyncState;
  waiting: number;
}

/** Null while sync is off, and undefined until that is known. */
export const syncStatus = new Cell<SyncStatus | null | undefined>(undefined);
/** Set only during work that takes several requests. */
export const syncProgress = new Cell<Progress | null>(null);

let rounds = new AbortController();
let preparedAt = -Infinity;
let nextPoll: ReturnType<typeof setTimeout> | undefined;

const readStatus = coalesce(async () => {
  const state = await readSyncState();
  syncStatus.value = state && { state, waiting: await countOutbox() };
});

/** One tab at a time. Whoever asks while another is at it waits their turn. */
async function run(command: SyncCommand, signal: AbortSignal): Promise<SyncFault | null> {
  const onProgress = (progress: Progress): void => void (syncProgress.value = progress);
  try {
    return (
      (await withLock('sync', signal, () => inBackground('runSync', command, { signal, onProgress }))) ?? null
    );
  } finally {
    syncProgress.value = null;
  }
}

/** A pause may come with no network, so the errands worker is fetched ahead, when a round has reached the server. */
function prepareForPauses(): void {
  if (performance.now() - preparedAt < PREPARE_EVERY_MS) return;
  preparedAt = performance.now();
  installErrands().catch(() => {});
}

/** The errands worker sends what is left once there is a connection, even if the app is closed by then. */
async function askForBackgroundSync(): Promise<void> {
  // Where it is missing or refused, the next resume sends it.
  await (await findErrands())?.sync?.register(SYNC_TAG).catch(() => {});
}

/** Resolves when a round that began after the call has ended. Its outcome shows in `syncStatus`. */
const syncNow = coalesce(async () => {
  clearTimeout(nextPoll);
  await readStatus();
  const { signal } = rounds;
  if (!syncStatus.value || syncStatus.value.state.fault === 'vault-closed' || document.hidden) return;
  let fault: SyncFault | null = 'internal';
  try {
    fault = await run({ name: 'sync', pushOnly: false }, signal);
    // Everything but that file has gone through.
    if (fault === 'unreadable-file') fault = null;
    if (fault === null) prepareForPauses();
  } finally {
    const isPassing = fault === null || fault === 'offline' || fault === 'unavailable';
    if (!signal.aborted) nextPoll = setTimeout(syncQuietly, isPassing ? POLL_MS : SLOW_POLL_MS);
  }
});

/** A round that throws is tried again by the next poll, and the status goes on showing what is waiting. */
export function syncQuietly(): void {
  syncNow().catch((error: unknown) => console.error('Sync failed:', error));
}

export function stopSyncing(): void {
  clearTimeout(nextPoll);
  rounds.abort();
  rounds = new AbortController();
}

/** For a pause: a long pull gives way to sending what was typed. */
export function pushBeforeLeaving(): void {
  stopSyncing();
  if (!syncStatus.value) return;
  const pushing = run({ name: 'sync', pushOnly: true }, rounds.signal);
  const insuring = countOutbox().then((waiting) => (waiting > 0 ? askForBackgroundSync() : undefined));
  Promise.all([pushing, insuring]).catch(() => {});
}

/** Turns sync on, joins, or changes how it is set up. Resolves with what kept that from succeeding, if anything. */
export async function commandSync(command: SyncCommand): Promise<SyncFault | null> {
  stopSyncing();
  try {
    return await run(command, new AbortController().signal);
  } finally {
    await readStatus();
    syncQuietly();
  }
}

function sendWhatWaits(): void {
  if (!syncStatus.value?.waiting) return;
  if (document.hidden) pushBeforeLeaving();
  else syncQuietly();
}

export function keepSyncing(): void {
  const afterEdit = debounce(() => void readStatus().then(sendWhatWaits, () => {}), AFTER_EDIT_MS);
  onChange(['notes', 'attachments', 'feeds', 'items', 'fullTexts', 'rules'], () => {
    if (!syncStatus.value) return;
    // "Synced" must go at once. Counting reads the whole outbox, so the exact figure waits for a pause.
    if (syncStatus.value.waiting === 0) readStatus().catch(() => {});
    afterEdit();
  });
  onChange(['sync'], () => {
    const before = syncStatus.value?.state.generation;
    // Another tab may have turned it on.
    readStatus().then(
      () => syncStatus.value?.state.generation !== before && syncQuietly(),
      () => {},
    );
  });
  syncQuietly();
}
