// What the app does by itself: at launch, on pause and on resume. Loaded after the first screen is up.
import { h } from 'preact';
import { cancelCleanUp, cleanUpIfDue } from '../feeds/cleanup/control';
import { continueDownloads, suspendDownloads } from '../feeds/enclosures/control';
import { keepStockedUp, stockUpSoon, stopStockingUp } from '../feeds/offline/control';
import {
  arrangeBackgroundRefresh,
  dismissNotification,
  followNotificationClicks,
} from '../feeds/refresh/background';
import { cancelRefresh, pollFeeds, refreshDueFeeds, refreshProgress } from '../feeds/refresh/control';
import { untilSettled } from '../notes/settled';
import { INDEXED_TOPICS, pauseIndexing, runIndexingIfBehind } from '../search/control';
import { onChange, touches } from '../store/changes';
import { readSyncState } from '../store/sync-state';
import { BackupNotices } from '../transfer/backup/BackupNotices';
import {
  keepSyncing,
  pushBeforeLeaving,
  stopSyncing,
  syncProgress,
  syncQuietly,
  syncStatus,
} from '../sync/control';
import { importState } from '../transfer/import/control';
import { isOnline } from '../ui/environment';
import { debounce, whenIdle } from '../ui/timing';
import { attempt } from '../ui/toast';
import { inBackground, restBackground } from '../workers/client';
import { laterNotices } from './AppNotices';
import { onFreeze, onPause, onResume } from './lifecycle';
import { isPersistent, requestPersistence } from './persistence';

const SETTLE_DELAY_MS = 800;
const INDEX_DELAY_MS = 3000;
/** The first moments after a launch belong to whatever the reader came for. */
const STOCK_UP_DELAY_MS = 3000;
const TIDY_DELAY_MS = 10_000;
const TIDY_EVERY_MS = 3_600_000;
const DUE_CHECK_MS = 60_000;
const RETRY_FETCHES_MS = 5 * 60_000;

function refreshIfOnScreen(): void {
  if (!document.hidden) attempt(refreshDueFeeds());
}

function startOfflineUpkeep(): void {
  const goOn = (): void => {
    stockUpSoon();
    attempt(continueDownloads());
  };
  keepStockedUp();
  onPause(stopStockingUp);
  onFreeze(suspendDownloads);
  onResume(goOn);
  isOnline.subscribe(goOn);
  // A signal can come back without the browser ever having noticed that it was gone.
  setInterval(goOn, RETRY_FETCHES_MS);
  attempt(continueDownloads());
  setTimeout(stockUpSoon, STOCK_UP_DELAY_MS);
}

function keepCleaningUp(): void {
  // What a failed clean-up leaves behind does no harm, and the next one tries again.
  const soon = debounce(() => whenIdle(() => void cleanUpIfDue().catch(() => {})), TIDY_DELAY_MS);
  onPause(cancelCleanUp);
  onResume(soon);
  setInterval(soon, DUE_CHECK_MS);
  soon();
}

function keepBackgroundRefresh(): void {
  const arrange = (): void => attempt(arrangeBackgroundRefresh());
  const dismiss = (): void => attempt(dismissNotification());
  onChange(['settings'], (change) => touches(change, 'refreshMinutes') && arrange());
  addEventListener('appinstalled', arrange);
  // Installing the worker needs a network, which the launch may not have had.
  onResume(arrange);
  onResume(dismiss);
  followNotificationClicks();
  arrange();
  dismiss();
}

/** The index would slow down what the reader is watching. The search screen runs it whatever else goes on. */
const isTakingIn = (): boolean =>
  importState.value.step === 'running' || refreshProgress.value !== null || syncProgress.value !== null;

function keepIndexing(): void {
  const indexSoon: () => void = debounce(
    () => (isTakingIn() ? indexSoon() : void runIndexingIfBehind()),
    INDEX_DELAY_MS,
  );
  // Each resume announces every topic, so this also picks up what was paused or added meanwhile.
  onChange(INDEXED_TOPICS, indexSoon);
  onPause(pauseIndexing);
  indexSoon();
}

/** A subscription from another device is due at once, but its kept articles must be here before its feed is read. */
async function pollOncePulled(): Promise<void> {
  const state = await readSyncState();
  if (!state?.checkpoint || state.cursor >= state.checkpoint.seq) await pollFeeds();
}

function startSync(): void {
  onPause(pushBeforeLeaving);
  onFreeze(stopSyncing);
  onResume(syncQuietly);
  isOnline.subscribe(syncQuietly);
  onChange(['sync'], () => !document.hidden && attempt(pollOncePulled()));
  keepSyncing();
}

function keepNotesSettled(): void {
  // Both only tidy what is already safe, and the next edit, resume or launch tries again.
  const onScreen = (work: () => Promise<unknown>) => (): void => {
    if (!document.hidden) work().catch(() => {});
  };
  const settleSoon = debounce(onScreen(untilSettled), SETTLE_DELAY_MS);
  const tidy = onScreen(() => inBackground('tidyNotes', undefined));
  onChange(['notes'], settleSoon);
  settleSoon();
  setTimeout(tidy, TIDY_DELAY_MS);
  setInterval(tidy, TIDY_EVERY_MS);
  // A full vault waits for what was emptied out of the trash to be erased.
  setInterval(() => syncStatus.value?.state.fault === 'vault-full' && tidy(), DUE_CHECK_MS);
}

export function startUpkeep(): void {
  startSync();
  keepNotesSettled();
  startOfflineUpkeep();
  keepIndexing();
  onPause(() => cancelRefresh({ onlyAutomatic: true }));
  onFreeze(cancelRefresh);
  onFreeze(restBackground);
  onResume(refreshIfOnScreen);
  isOnline.subscribe(refreshIfOnScreen);
  setInterval(() => !document.hidden && !syncProgress.value && attempt(pollFeeds()), DUE_CHECK_MS);
  refreshIfOnScreen();
  keepCleaningUp();
  keepBackgroundRefresh();
  void requestPersistence();
  laterNotices.value = h(BackupNotices, { isPersistent });
}
