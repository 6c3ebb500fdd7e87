import type * as Errands from '../errands';
import { ERRANDS_URL } from './file-list';

declare const self: ServiceWorkerGlobalScope & { errands?: typeof Errands };

/**
 * Every launch waits for the service worker to start, so it loads the parsers and Yjs only when it has a use for
 * them. A script that it has imported while installing is stored with it, and can be imported again offline.
 */
export function loadErrands(): typeof Errands {
  if (!self.errands) self.importScripts(ERRANDS_URL);
  if (!self.errands) throw new Error(`${ERRANDS_URL} is not this version's script.`);
  return self.errands;
}

export function installErrands(event: ExtendableEvent): void {
  // Only Chromium wakes a service worker for errands. In a promise, so that a failure fails the install.
  if ('sync' in self.registration) event.waitUntil(Promise.resolve().then(loadErrands));
}
