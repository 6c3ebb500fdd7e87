// The page's side of refreshing while the app is closed. The service worker's is in workers/sw/new-items.ts.
import { MINUTE_MS } from '../../formats/durations';
import { Cell } from '../../ui/cell';
import { navigate } from '../../ui/navigation';
import { preferences } from '../../ui/preferences';
import { NEW_ITEMS_TAG, REFRESH_TAG, SHOW_UNREAD, UNREAD_PATH } from '../../workers/sw/tags';

interface PeriodicSync {
  register(tag: string, options: { minInterval: number }): Promise<void>;
  unregister(tag: string): Promise<void>;
}

const isSupported = 'PeriodicSyncManager' in globalThis;

export const backgroundRefresh = new Cell<'ready' | 'manual' | 'not-installed' | 'unsupported'>(
  isSupported ? 'not-installed' : 'unsupported',
);

/** Asks the browser to wake the service worker as often as feeds are due. The browser sets the real pace. */
export async function arrangeBackgroundRefresh(): Promise<void> {
  if (!isSupported) return;
  const registration = await navigator.serviceWorker.ready;
  const { periodicSync } = registration as ServiceWorkerRegistration & { periodicSync: PeriodicSync };
  const { refreshMinutes } = preferences.value;
  try {
    if (refreshMinutes === 0) await periodicSync.unregister(REFRESH_TAG);
    else await periodicSync.register(REFRESH_TAG, { minInterval: refreshMinutes * MINUTE_MS });
    backgroundRefresh.value = refreshMinutes === 0 ? 'manual' : 'ready';
  } catch {
    backgroundRefresh.value = 'not-installed';
  }
}

/** With the app on screen, the notification has nothing left to say. */
export async function dismissNotification(): Promise<void> {
  if (!isSupported || !preferences.value.notifiesOfItems) return;
  const registration = await navigator.serviceWorker.ready;
  for (const notification of await registration.getNotifications({ tag: NEW_ITEMS_TAG }))
    notification.close();
}

export function followNotificationClicks(): void {
  if (!isSupported) return;
  navigator.serviceWorker.addEventListener(
    'message',
    ({ data }) => data === SHOW_UNREAD && navigate(UNREAD_PATH),
  );
}
