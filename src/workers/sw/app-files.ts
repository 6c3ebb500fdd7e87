// The app's own files, stored for use with no network.
import { PrecacheController } from 'workbox-precaching';
import { withBaseFor } from '../../formats/base-href';

declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;
const precache = new PrecacheController({
  plugins: [
    {
      // A file fetched while it was half uploaded stays in the browser's own cache, and would fail every later install.
      requestWillFetch: async ({ request }) => new Request(request, { cache: 'no-cache' }),
      cacheWillUpdate: refuseStrayShell,
    },
  ],
});
// The build fills this in.
precache.addToCacheList(self.__WB_MANIFEST);

/**
 * While a deploy is half there, a host can serve this worker with another version's shell, or half of its own.
 * Refusing it fails the install, and the version in use stays. Other files are checked by their hashes, but some
 * hosts edit HTML.
 */
async function refuseStrayShell({
  request,
  response,
}: {
  request: Request;
  response: Response;
}): Promise<Response | null> {
  if (!response.ok) return null;
  if (!request.url.includes('/index.html')) return response;
  const html = await response.clone().text();
  const files = html.match(/assets\/[\w.-]+/g) ?? [];
  const isOurs = files.length > 0 && files.every((file) => precache.getCacheKeyForURL(file));
  // The last tag that no host's tidying leaves out.
  return isOurs && html.includes('</noscript>') ? response : null;
}

/** A browser or a cleaning tool can empty the cache and leave the worker, which would never fill it again. */
async function refill(event: ExtendableEvent): Promise<void> {
  const asInstall = {
    type: 'install',
    waitUntil: (work: Promise<unknown>) => event.waitUntil(work.catch(() => {})),
  };
  await precache.install(asInstall as ExtendableEvent).catch(() => {});
}

/**
 * A tab still running the last version may yet load one of that version's chunks, so old files stay until a
 * launch finds no tab open. A version that is waiting shares the cache, and its files must stay too.
 */
async function dropOldFilesIfUnused(event: ExtendableEvent): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (tabs.length === 0 && !installing && !waiting) await precache.activate(event);
}

/** Every launch waits for this, and `matchPrecache` takes two requests to the browser where one will do. */
async function findStored(url: string): Promise<Response | undefined> {
  const key = precache.getCacheKeyForURL(url);
  // A file that this version does not list may be the last version's, for a tab that still runs that.
  return caches.match(key ?? url, { ignoreVary: true });
}

async function shellFor(event: FetchEvent, route: string): Promise<Response> {
  const shell = await findStored('index.html');
  if (!shell) {
    event.waitUntil(refill(event));
    return fetch(event.request);
  }
  if (!route.includes('/')) return shell;
  const headers = new Headers(shell.headers);
  for (const name of ['content-length', 'content-encoding']) headers.delete(name);
  return new Response(withBaseFor(route, await shell.text()), { headers });
}

async function storedFile(request: Request): Promise<Response> {
  return (await findStored(request.url)) ?? fetch(request);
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
    event.respondWith(shellFor(event, path));
    event.waitUntil(dropOldFilesIfUnused(event));
  } else if (path.startsWith('assets/') || precache.getCacheKeyForURL(request.url)) {
    event.respondWith(storedFile(request));
  }
}
