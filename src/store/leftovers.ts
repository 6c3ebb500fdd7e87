import { database, write } from './database';
import { deleteDownload } from './recordings';

/** The keys in a store, each an item's id or a `recordingId`, whose item is gone. */
async function leftIn(name: 'fullTexts' | 'downloads' | 'playback'): Promise<string[]> {
  const transaction = (await database()).transaction([name, 'items']);
  const keys = await transaction.objectStore(name).getAllKeys();
  const items = await Promise.all(
    keys.map((key) => transaction.objectStore('items').getKey(key.replace(/\/\d+$/, ''))),
  );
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
