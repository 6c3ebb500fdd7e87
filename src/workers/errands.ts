// A second service worker, for what is done while the app is closed. Every launch waits for the first, which must
// stay small. This one serves no page, so it can be a module and share the parsers and Yjs with the app.
import { refreshInBackground } from './errands/new-items';
import { showUnread } from './errands/notification-click';
import { sendOutbox } from './errands/outbox';
import { REFRESH_TAG, SYNC_TAG } from './errands/tags';

declare const self: ServiceWorkerGlobalScope;

self.addEventListener('periodicsync', (event) => {
  const sync = event as ExtendableEvent & { tag: string };
  if (sync.tag === REFRESH_TAG) sync.waitUntil(refreshInBackground());
});

self.addEventListener('sync', (event) => {
  const sync = event as ExtendableEvent & { tag: string };
  if (sync.tag === SYNC_TAG) sync.waitUntil(sendOutbox());
});

self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(showUnread());
});
