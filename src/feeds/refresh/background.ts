// The page's side of refreshing while the app is closed. The worker's is in workers/errands/new-items.ts.
import { MINUTE_MS } from '../../formats/durations';
import { Cell } from '../../ui/cell';
import { navigate } from '../../ui/navigation';
import { preferences } from '../../ui/preferences';
import { findErrands, installErrands, type Errands } from '../../workers/errands/registration';
import { NEW_ITEMS_TAG, REFRESH_TAG, SHOW_UNREAD, UNREAD_PATH } from '../../workers/errands/tags';

/** Over plain HTTP, Chromium has the first without the second. */
const isSupported = 'PeriodicSyncManager' in globalThis && 'serviceWorker' in navigator;

export const backgroundRefresh = new Cell<'ready' | 'manual' | 'not-installed' | 'unsupported'>(
  isSupported ? 'not-installed' : 'unsupported',
);

/** Chromium grants it to an installed app, and to no other. */
async function mayRefreshWhenClosed(): Promise<boolean> {
  const name = 'periodic-background-sync' as PermissionName;
  return (await navigator.permissions.query({ name })).state === 'granted';
}

async function arrange(): Promise<typeof backgroundRefresh.value> {
  const { refreshMinutes } = preferences.value;
  if (refreshMinutes === 0) {
    await (await findErrands())?.periodicSync?.unregister(REFRESH_TAG);
    return 'manual';
  }
  if (!(await mayRefreshWhenClosed())) return 'not-installed';
  // With no network there may be no worker yet, and the next resume tries again.
  await (
    await installErrands()
  )?.periodicSync?.register(REFRESH_TAG, { minInterval: refreshMinutes * MINUTE_MS });
  return 'ready';
}

/** Asks the browser to wake the errands worker as often as feeds are due. The browser sets the real pace. */
export async function arrangeBackgroundRefresh(): Promise<void> {
  if (!isSupported) return;
  backgroundRefresh.value = await arrange().catch(() => 'not-installed' as const);
  // Earlier releases asked this of the app's own service worker, which would go on being woken for nothing.
  const own: Errands = await navigator.serviceWorker.ready;
  await own.periodicSync?.unregister(REFRESH_TAG).catch(() => {});
}

/** With the app on screen, the notification has nothing left to say. */
export async function dismissNotification(): Promise<void> {
  if (!isSupported || !preferences.value.notifiesOfItems) return;
  // One that an earlier release showed belongs to the app's own service worker.
  for (const registration of [await findErrands(), await navigator.serviceWorker.ready]) {
    const shown = await registration?.getNotifications({ tag: NEW_ITEMS_TAG });
    for (const notification of shown ?? []) notification.close();
  }
}

export function followNotificationClicks(): void {
  if (!isSupported) return;
  navigator.serviceWorker.addEventListener(
    'message',
    ({ data }) => data === SHOW_UNREAD && navigate(UNREAD_PATH),
  );
}
