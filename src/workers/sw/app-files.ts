// The app's own files, stored for use with no network.
import { PrecacheController, type PrecacheEntry } from 'workbox-precaching';
import { withBaseFor } from '../../formats/base-href';

declare const self: ServiceWorkerGlobalScope & { __WB_MANIFEST: PrecacheEntry[] };

const { scope } = self.registration;
const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);

/**
 * A tab still running the last version may yet load one of that version's chunks, so old files stay until a
 * launch finds no tab open. A version that is waiting shares the cache, and its files must stay too.
 */
async function dropOldFilesIfUnused(event: ExtendableEvent): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (tabs.length === 0 && !installing && !waiting) await precache.activate(event);
}

async function shellFor(request: Request, route: string): Promise<Response> {
  const shell = await precache.matchPrecache('index.html');
  if (!shell) return fetch(request);
  const headers = new Headers(shell.headers);
  for (const name of ['content-length', 'content-encoding']) headers.delete(name);
  return new Response(withBaseFor(route, await shell.text()), { headers });
}

async function storedFile(request: Request): Promise<Response> {
  const stored =
    (await precache.matchPrecache(request.url)) ?? (await caches.match(request.url, { ignoreVary: true }));
  return stored ?? fetch(request);
}

export function storeAppFiles(event: ExtendableEvent): void {
  void precache.install(event);
}

export function answerFromStore(event: FetchEvent): void {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, '');
  const isRoute = path === 'index.html' || !/^(api\/|healthz$)|\.\w+$/.test(path);
  if (request.mode === 'navigate' && isRoute) {
    event.respondWith(shellFor(request, path));
    event.waitUntil(dropOldFilesIfUnused(event));
  } else if (path.startsWith('assets/') || precache.getCacheKeyForURL(request.url)) {
    event.respondWith(storedFile(request));
  }
}
