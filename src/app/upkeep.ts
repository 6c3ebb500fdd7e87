// What the app does by itself: at launch, on pause and on resume. Loaded after the first screen is up.
import { continueDownloads, suspendDownloads } from '../feeds/enclosures/control';
import { keepStockedUp, stockUpSoon, stopStockingUp } from '../feeds/offline/control';
import { cancelRefresh, refreshDueFeeds } from '../feeds/refresh/control';
import { untilSettled } from '../notes/settled';
import { onChange } from '../store/changes';
import { isOnline } from '../ui/environment';
import { debounce } from '../ui/timing';
import { attempt } from '../ui/toast';
import { inBackground, restBackground } from '../workers/client';
import { onFreeze, onPause, onResume } from './lifecycle';
import { requestPersistence } from './persistence';

const SETTLE_DELAY_MS = 800;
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
  goOn();
}

export function startUpkeep(): void {
  // Settling only tidies what is already safe, and the next edit or launch tries again.
  const settleSoon = debounce(() => void untilSettled().catch(() => {}), SETTLE_DELAY_MS);
  onChange(['notes'], settleSoon);
  settleSoon();
  const tidy = (): void => void inBackground('tidyNotes', undefined).catch(() => {});
  setTimeout(tidy, TIDY_DELAY_MS);
  setInterval(tidy, TIDY_EVERY_MS);

  startOfflineUpkeep();
  onPause(() => cancelRefresh({ onlyAutomatic: true }));
  onFreeze(cancelRefresh);
  onFreeze(restBackground);
  onResume(refreshIfOnScreen);
  isOnline.subscribe(refreshIfOnScreen);
  setInterval(refreshIfOnScreen, DUE_CHECK_MS);
  refreshIfOnScreen();
  void requestPersistence();
}
