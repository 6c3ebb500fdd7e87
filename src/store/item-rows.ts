import type { StoreName, Transaction } from './database';
import type { ListKey } from './list-keys';
import { listRange } from './lists';
import type { ItemRow, ItemState } from './schema';
import { queueForIndex } from './search-queue';
import type { QueueEntry } from './search-schema';

export type UnlistedRow = Omit<ItemRow, 'lists'>;

export const COUNT_STORES = { all: 'itemCounts', unread: 'unreadCounts' } as const;

/** What `putItemRows` writes to. */
export const ROW_STORES: StoreName[] = [
  'items',
  'itemCounts',
  'unreadCounts',
  'itemsToIndex',
  'itemPictures',
];

/** Pages saved for later are the items of this feed, which has no subscription. It names their list too. */
export const SAVED = 'saved';

/** An item's id starts with its feed's, so that one key range holds a feed's items in every store. */
export const itemPrefix = (feedId: string): string => `${feedId}-`;
export const feedIdOf = (itemId: string): string => itemId.slice(0, itemId.indexOf('-'));

/** The name of the stored list of all or unread items, of one feed or of every feed. */
export function itemListName(filter: 'all' | 'unread', feedId?: string): string {
  return feedId ? `${filter}:${feedId}` : filter;
}

/** The name of the stored list of items that rules have hidden. */
export const MUTED = 'muted';

/** The names of the stored lists of the entries of all XML lists, and of one. */
export const ENTRIES = 'entries';
export const entryListName = (listId: string): string => `${ENTRIES}:${listId}`;

export function blankState(id: string): ItemState {
  return { id, read: false, starred: false, muted: false, clipped: false, saved: false, stamps: {} };
}

export function withState<Row extends object>(
  row: Row,
  { id, read, starred, muted, saved }: ItemState,
): Row & Pick<ItemRow, 'read' | 'starred' | 'muted'> {
  return {
    ...row,
    read: read || 'listId' in row,
    starred,
    muted,
    ...(feedIdOf(id) === SAVED && { orphaned: !saved }),
  };
}

function feedListsOf({ feedId, listId, read, muted, starred }: UnlistedRow): string[] {
  if (listId) return [ENTRIES, entryListName(listId)];
  if (feedId === SAVED) return [SAVED];
  if (muted && !starred) return [MUTED];
  const filters = read ? (['all'] as const) : (['all', 'unread'] as const);
  return filters.flatMap((filter) => [itemListName(filter), itemListName(filter, feedId)]);
}

function listsOf(row: UnlistedRow): ListKey[] {
  const names = row.orphaned ? [] : feedListsOf(row);
  if (row.starred) names.push('starred');
  return names.map((name) => [name, -row.time, row.position, row.id]);
}

/** Call after adding or removing rows, with those rows. */
export async function recount(transaction: Transaction, rows: Pick<ItemRow, 'feedId'>[]): Promise<void> {
  const lists = transaction.objectStore('items').index('lists');
  const count = async (filter: 'all' | 'unread', feedId: string): Promise<void> => {
    const length = await lists.count(listRange(itemListName(filter, feedId)));
    await transaction.objectStore(COUNT_STORES[filter]).put(length, feedId);
  };
  const feedIds = [...new Set(rows.map((row) => row.feedId))];
  await Promise.all(feedIds.flatMap((feedId) => [count('all', feedId), count('unread', feedId)]));
}

/**
 * The one way to write item rows: it files them in their lists, keeps the counts true and tells search.
 * `change` must be `text` if the words of an item that was already stored may have changed.
 */
export async function putItemRows(
  transaction: Transaction,
  rows: UnlistedRow[],
  change: QueueEntry['change'] = 'state',
): Promise<void> {
  await queueForIndex(
    transaction,
    'itemsToIndex',
    rows.map(({ id }) => id),
    change,
  );
  if (change === 'text')
    await Promise.all(rows.map(({ id }) => transaction.objectStore('itemPictures').delete(id)));
  const items = transaction.objectStore('items');
  await Promise.all(rows.map((row) => items.put({ ...row, lists: listsOf(row) })));
  await recount(transaction, rows);
}
