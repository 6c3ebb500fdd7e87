import { once } from 'node:events';
import type { Server, ServerResponse } from 'node:http';

/** How long pushes under way may take to finish when the server stops. */
const PUSH_GRACE_MS = 20_000;
/** How much longer every other request may take. */
const GRACE_MS = 2000;

/** Follows the server's pushes, and returns a function that stops it once they have been answered. */
export function prepareShutdown(server: Server): () => Promise<void> {
  const pushes = new Set<ServerResponse>();
  server.prependListener('request', ({ method }, response) => {
    // A polling device would otherwise keep its connection to a server that is about to go.
    if (!server.listening) response.shouldKeepAlive = false;
    if (method !== 'POST') return;
    pushes.add(response);
    response.on('close', () => pushes.delete(response));
  });

  return async () => {
    const closed = once(server.close(), 'close');
    const signal = AbortSignal.timeout(PUSH_GRACE_MS);
    for (const response of pushes) response.shouldKeepAlive = false;
    // This also reaches the pushes that arrive meanwhile. Once the time is up, each wait fails at once.
    for (const response of pushes) await once(response, 'close', { signal }).catch(() => {});
    const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
    await closed;
    clearTimeout(deadline);
  };
}
