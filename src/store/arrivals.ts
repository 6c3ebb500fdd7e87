import { write } from './database';
import { startingWith } from './ids';
import { blankState, itemPrefix, putItemRows, ROW_STORES, withState } from './item-rows';
import type { FeedStatus, ItemBody, ItemRow, Sighting } from './schema';

/** An item that is new in a feed, or has changed since it was last seen. */
export interface Arrival {
  isNew: boolean;
  sighting: Sighting;
  row: Omit<ItemRow, 'lists' | 'read' | 'starred' | 'muted' | 'orphaned'>;
  body: ItemBody;
}

/**
 * Stores one fetch of a feed, whole or not at all, and resolves with how many unread items it added.
 * `choose` runs inside the transaction, so two refreshes at once cannot both find an item new.
 */
export function storeArrivals(status: FeedStatus, choose: (known: Sighting[]) => Arrival[]): Promise<number> {
  const stores = ['subscriptions', 'feedStatus', 'sightings', 'itemBodies', 'itemStates'] as const;
  return write([...stores, ...ROW_STORES], async (transaction) => {
    if (!(await transaction.objectStore('subscriptions').get(status.id))?.subscribed) return 0;
    const sightings = transaction.objectStore('sightings');
    const arrivals = choose(await sightings.getAll(startingWith(itemPrefix(status.id))));
    let added = 0;
    const rows = await Promise.all(
      arrivals.map(async ({ isNew, sighting, row, body }) => {
        const [state, stored] = await Promise.all([
          transaction.objectStore('itemStates').get(row.id),
          isNew ? undefined : transaction.objectStore('items').get(row.id),
          sightings.put(sighting),
        ]);
        // Seen before but without a row: it was cleaned up, and stays gone.
        if (!isNew && !stored) return [];
        if (isNew && !state?.read) added++;
        await transaction.objectStore('itemBodies').put(body);
        // An edited item keeps its place in the list.
        const { firstSeen, time, position } = stored ?? row;
        return [
          withState({ ...row, firstSeen, time, position, orphaned: false }, state ?? blankState(row.id)),
        ];
      }),
    );
    await Promise.all([
      putItemRows(transaction, rows.flat()),
      transaction.objectStore('feedStatus').put(status),
    ]);
    return added;
  });
}
