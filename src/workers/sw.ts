import { answerFromStore, storeAppFiles } from './sw/app-files';
import { installErrands, loadErrands } from './sw/errands';
import { showUnread } from './sw/notification-click';
import { receiveShare } from './sw/share-target';
import { REFRESH_TAG, SYNC_TAG } from './sw/tags';

declare const self: ServiceWorkerGlobalScope;

self.addEventListener('install', storeAppFiles);
self.addEventListener('install', installErrands);
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', answerFromStore);
self.addEventListener('fetch', receiveShare);

self.addEventListener('message', (event) => {
  // Sent by workbox-window when the reader takes the update.
  if ((event.data as { type?: string } | null)?.type === 'SKIP_WAITING') void self.skipWaiting();
});

self.addEventListener('periodicsync', (event) => {
  const sync = event as ExtendableEvent & { tag: string };
  if (sync.tag === REFRESH_TAG) sync.waitUntil(loadErrands().refreshInBackground());
});

self.addEventListener('sync', (event) => {
  const sync = event as ExtendableEvent & { tag: string };
  if (sync.tag === SYNC_TAG) sync.waitUntil(loadErrands().sendOutbox());
});

self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(showUnread());
});
