// Which pictures each item shows. Without this record, every launch would read every unread item to find out.
import { isStorageFull, write } from './database';
import type { ItemPictures } from './offline-schema';
import { readInPages } from './paging';

/** On a full disk the answer is needed all the more, to choose which pictures to give up. */
function unlessFull(error: unknown): void {
  if (!isStorageFull(error)) throw error;
}

/** What is known of these items. The record of any other item is dropped. */
export async function keepItemPictures(ids: Set<string>): Promise<Map<string, ItemPictures>> {
  const known = await readInPages('itemPictures');
  const stale = [...known.keys()].filter((id) => !ids.has(id));
  if (stale.length === 0) return known;
  for (const id of stale) known.delete(id);
  await write(['itemPictures'], (transaction) =>
    Promise.all(stale.map((id) => transaction.objectStore('itemPictures').delete(id))),
  ).catch(unlessFull);
  return known;
}

/** One transaction reads the texts and stores what `find` finds in them, so that no change can come between. */
export async function findItemPictures(
  ids: string[],
  find: (html: string) => string[],
): Promise<Map<string, ItemPictures>> {
  const found = new Map<string, ItemPictures>();
  await write(['items', 'itemBodies', 'fullTexts', 'itemPictures'], async (transaction) => {
    const look = async (id: string): Promise<void> => {
      // At both texts, since the reader may switch between them offline.
      const [row, ...texts] = await Promise.all([
        transaction.objectStore('items').get(id),
        transaction.objectStore('fullTexts').get(id),
        transaction.objectStore('itemBodies').get(id),
      ]);
      if (!row) return;
      const addresses = texts.flatMap((text) => find(text?.content ?? ''));
      found.set(id, { time: row.time, addresses: row.thumbnail ? [row.thumbnail, ...addresses] : addresses });
    };
    await Promise.all(ids.map(look));
    await Promise.all(
      [...found].map(([id, pictures]) => transaction.objectStore('itemPictures').put(pictures, id)),
    );
  }).catch(unlessFull);
  return found;
}
