import { deleteDB, openDB } from 'idb';

const SCRATCH_NAME = 'commonplace-scratch';

/**
 * A kill can leave half a record at the end of the log in which Chromium keeps a site's writes. The next launch
 * reads up to it and writes on behind it, and the launch after that finds the log corrupt and deletes the whole
 * database. Deleting any database makes Chromium file away what it has read, and start a new log. Chromium 156
 * does so by itself on Linux, but behind a feature flag, which a page cannot see.
 */
export async function startFreshLog(): Promise<void> {
  (await openDB(SCRATCH_NAME)).close();
  await deleteDB(SCRATCH_NAME);
}
