// The page's side of the service worker in errands.ts.
import errandsUrl from 'worker-url:errands';
import { appUrl } from '../app-url';

export interface Errands extends ServiceWorkerRegistration {
  sync?: { register(tag: string): Promise<void> };
  periodicSync?: {
    register(tag: string, options: { minInterval: number }): Promise<void>;
    unregister(tag: string): Promise<void>;
  };
}

/** No page or worker lives there, so it controls nothing and a new version takes over at once. */
const SCOPE = 'assets/errands/';

/** Whichever version is installed. */
export async function findErrands(): Promise<Errands | undefined> {
  // Only Chromium wakes a service worker for errands.
  if (!('SyncManager' in globalThis)) return undefined;
  const found = await navigator.serviceWorker?.getRegistration(appUrl(SCOPE));
  return found?.scope === appUrl(SCOPE) ? found : undefined;
}

function untilStarted(worker: ServiceWorker): Promise<void> {
  return new Promise((resolve) =>
    worker.addEventListener('statechange', () => /activated|redundant/.test(worker.state) && resolve()),
  );
}

/** Installs this version's, if it is not there yet. While that cannot be fetched, the last version's goes on. */
export async function installErrands(): Promise<Errands | undefined> {
  if (!('SyncManager' in globalThis) || !navigator.serviceWorker) return undefined;
  // Storing the app comes first, and leaves the scripts in the browser's cache.
  await navigator.serviceWorker.ready;
  const options: RegistrationOptions = { type: 'module', scope: appUrl(SCOPE), updateViaCache: 'all' };
  const errands = await navigator.serviceWorker.register(errandsUrl, options).catch(findErrands);
  const starting = errands?.installing ?? errands?.waiting;
  if (starting) await untilStarted(starting);
  return errands?.active ? errands : undefined;
}
