import { runSync } from '../../sync/jobs';
import { withLock } from '../locks';

/** Sends what a pause cut short. Rejecting has the browser try again later. */
export async function sendOutbox(): Promise<void> {
  const { signal } = new AbortController();
  const fault = await withLock('sync', signal, () =>
    runSync({ name: 'sync', pushOnly: true }, { signal, onProgress: () => {} }),
  );
  if (fault === 'offline' || fault === 'unavailable') throw new Error('The server cannot be reached.');
}
