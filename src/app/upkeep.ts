// What the app does by itself: at launch, on pause and on resume. Loaded after the first screen is up.
import { cancelRefresh, refreshDueFeeds } from '../feeds/refresh/control';
import { onChange } from '../store/changes';
import { unsettledNoteIds } from '../store/notes';
import { isOnline } from '../ui/environment';
import { coalesce, debounce } from '../ui/timing';
import { attempt } from '../ui/toast';
import { inBackground, restBackground } from '../workers/client';
import { onFreeze, onPause, onResume } from './lifecycle';
import { requestPersistence } from './persistence';

const SETTLE_DELAY_MS = 1500;
const DUE_CHECK_MS = 60_000;

const settle = coalesce(async () => {
  if ((await unsettledNoteIds()).length > 0) await inBackground('settleNotes', undefined);
});

function refreshIfOnScreen(): void {
  if (!document.hidden) attempt(refreshDueFeeds());
}

export function startUpkeep(): void {
  // Settling only tidies what is already safe, and the next edit or launch tries again.
  const settleSoon = debounce(() => void settle().catch(() => {}), SETTLE_DELAY_MS);
  onChange(['notes'], settleSoon);
  settleSoon();

  onPause(() => cancelRefresh({ onlyAutomatic: true }));
  onFreeze(cancelRefresh);
  onFreeze(restBackground);
  onResume(refreshIfOnScreen);
  isOnline.subscribe(refreshIfOnScreen);
  setInterval(refreshIfOnScreen, DUE_CHECK_MS);
  refreshIfOnScreen();
  void requestPersistence();
}
