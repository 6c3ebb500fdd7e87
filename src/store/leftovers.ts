import { write } from './database';
import { askForEach, readKeys } from './paging';
import { deleteDownload } from './recordings';

/** The keys in a store, each an item's id or a `recordingId`, whose item is gone. */
async function leftIn(name: 'fullTexts' | 'downloads' | 'playback'): Promise<string[]> {
  const keys = await readKeys(name);
  const items = await askForEach('items', keys, (store, key) => store.getKey(key.replace(/\/\d+$/, '')));
  return keys.filter((_, index) => items[index] === undefined);
}

/** Deletes the full texts, downloads and positions of items that have been cleaned up. */
export async function sweepLeftovers(): Promise<void> {
  for (const id of await leftIn('downloads')) await deleteDownload(id);
  for (const name of ['fullTexts', 'playback'] as const) {
    const keys = await leftIn(name);
    if (keys.length === 0) continue;
    await write([name], (transaction) =>
      Promise.all(keys.map((key) => transaction.objectStore(name).delete(key))),
    );
  }
}
