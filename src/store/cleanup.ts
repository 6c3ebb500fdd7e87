import { announce } from './changes';
import { write, type Transaction } from './database';
import { restartedStatus } from './feeds';
import { startingWith } from './ids';
import { blankState, recount, ROW_STORES } from './item-rows';
import type { ItemRow, ItemState, Subscription } from './schema';
import { queueForIndex } from './search-queue';
import { LIST_STORES } from './xml-lists';

/** Few enough that a reader who stars or opens something never waits for the clean-up. */
const ITEMS_PER_STEP = 200;

/** An item's state and its sighting stay, so that it never returns as new. */
const CONTENT_STORES = ['items', 'itemBodies'] as const;

export type ExpiryTest = (row: ItemRow, state: ItemState, subscription: Subscription | undefined) => boolean;

async function startOver(transaction: Transaction, feedId: string): Promise<void> {
  const statuses = transaction.objectStore('feedStatus');
  const status = await statuses.get(feedId);
  if (status) await statuses.put(restartedStatus(status));
  await Promise.all(LIST_STORES.map((name) => transaction.objectStore(name).delete(startingWith(feedId))));
}

/**
 * Looks at the next few items past the id `after`, and removes those that have expired. Only items that are in
 * no unread list are offered to the test. Resolves with where to go on from, or undefined at the end.
 */
export async function removeExpired(after: string, hasExpired: ExpiryTest): Promise<string | undefined> {
  const stores = ['itemStates', 'subscriptions', 'feedStatus', ...LIST_STORES] as const;
  const removed: ItemRow[] = [];
  const next = await write([...CONTENT_STORES, ...ROW_STORES, ...stores], async (transaction) => {
    const remove = async (row: ItemRow): Promise<void> => {
      const [state, subscription] = await Promise.all([
        transaction.objectStore('itemStates').get(row.id),
        transaction.objectStore('subscriptions').get(row.feedId),
      ]);
      if (!hasExpired(row, state ?? blankState(row.id), subscription)) return;
      removed.push(row);
      await Promise.all(CONTENT_STORES.map((name) => transaction.objectStore(name).delete(row.id)));
    };
    const range = IDBKeyRange.lowerBound(after, true);
    const rows = await transaction.objectStore('items').getAll(range, ITEMS_PER_STEP);
    await Promise.all(
      rows.filter((row) => row.orphaned || (!row.listId && (row.read || row.muted))).map(remove),
    );
    const emptied = new Set(removed.filter((row) => row.orphaned).map((row) => row.feedId));
    await Promise.all([...emptied].map((feedId) => startOver(transaction, feedId)));
    await recount(transaction, removed);
    await queueForIndex(
      transaction,
      'itemsToIndex',
      removed.map(({ id }) => id),
      'state',
    );
    return rows[ITEMS_PER_STEP - 1]?.id;
  });
  const ids = removed.map(({ id }) => id);
  if (ids.length > 0) announce('items', ids);
  return next;
}
