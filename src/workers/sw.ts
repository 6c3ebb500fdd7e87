import { answerFromStore, storeAppFiles } from './sw/app-files';
import { receiveShare } from './sw/share-target';

declare const self: ServiceWorkerGlobalScope;

self.addEventListener('install', storeAppFiles);
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', answerFromStore);
self.addEventListener('fetch', receiveShare);

self.addEventListener('message', (event) => {
  // Sent by workbox-window when the reader takes the update.
  if ((event.data as { type?: string } | null)?.type === 'SKIP_WAITING') void self.skipWaiting();
});
