import type { Source } from '../formats/model';
import { announce } from './changes';
import { database, write, type Transaction } from './database';
import { startingWith } from './ids';
import { blankState, entryListName, itemPrefix, putItemRows, ROW_STORES, withState } from './item-rows';
import type { KeptArticle } from './kept-articles';
import type { StoredList } from './list-schema';
import { listRange } from './lists';
import type { FeedStatus, ItemState } from './schema';
import { queueForIndex } from './search-queue';

export const LIST_STORES = ['xmlLists', 'xmlListSources'] as const;
const ENTRY_STORES = ['itemBodies', 'itemStates', 'downloads'] as const;

export interface ListCopy {
  feedId: string;
  list: Omit<StoredList, 'sendsLocation'>;
  /** One for each entry, in the same order. */
  items: Pick<KeptArticle, 'row' | 'body'>[];
  source?: Source;
  status?: FeedStatus;
}

export async function readStoredList(id: string): Promise<StoredList | null> {
  return (await (await database()).get('xmlLists', id)) ?? null;
}

export async function readListSource(id: string): Promise<Source | null> {
  return (await (await database()).get('xmlListSources', id)) ?? null;
}

export async function readFeedStates(feedId: string): Promise<Map<string, ItemState>> {
  const states = await (await database()).getAll('itemStates', startingWith(itemPrefix(feedId)));
  return new Map(states.map((state) => [state.id, state]));
}

export async function setSendsLocation(id: string, sendsLocation: boolean): Promise<void> {
  await write(['xmlLists'], async (transaction) => {
    const list = await transaction.objectStore('xmlLists').get(id);
    if (list) await transaction.objectStore('xmlLists').put({ ...list, sendsLocation });
  });
  announce('feeds');
}

/** Removes a list's items other than `staying`. One that is starred, clipped or downloaded outlives its list. */
async function removeItems(
  transaction: Transaction,
  listId: string,
  staying = new Set<string>(),
): Promise<void> {
  const items = transaction.objectStore('items');
  const remove = async (id: string): Promise<string[]> => {
    const [state, downloads] = await Promise.all([
      transaction.objectStore('itemStates').get(id),
      transaction.objectStore('downloads').count(startingWith(id)),
    ]);
    if (state?.starred || state?.clipped || downloads > 0) return [];
    await Promise.all([items.delete(id), transaction.objectStore('itemBodies').delete(id)]);
    return [id];
  };
  const ids = await items.index('lists').getAllKeys(listRange(entryListName(listId)));
  const removed = await Promise.all(ids.filter((id) => !staying.has(id)).map(remove));
  await queueForIndex(transaction, 'itemsToIndex', removed.flat(), 'state');
}

/** Removes the lists that no way leads to from those in `reached`. */
async function removeUnreachable(
  transaction: Transaction,
  feedId: string,
  reached: Set<string>,
): Promise<void> {
  const lists = await transaction.objectStore('xmlLists').getAll(startingWith(feedId));
  const byId = new Map(lists.map((list) => [list.id, list]));
  for (const id of reached) {
    for (const { subListId } of byId.get(id)?.entries ?? []) if (subListId) reached.add(subListId);
  }
  for (const { id } of lists.filter((list) => !reached.has(list.id))) {
    await removeItems(transaction, id);
    await Promise.all(LIST_STORES.map((name) => transaction.objectStore(name).delete(id)));
  }
}

/** For a subscription whose address now gives a feed. */
export async function removeLists(feedId: string): Promise<void> {
  if (!(await readStoredList(feedId))) return;
  await write([...ENTRY_STORES, ...LIST_STORES, ...ROW_STORES], (transaction) =>
    removeUnreachable(transaction, feedId, new Set()),
  );
}

/** Puts a new copy in place of the stored one, whole or not at all. States are left alone, so marks survive. */
export async function replaceList({ feedId, list, items, source, status }: ListCopy): Promise<void> {
  const stores = ['subscriptions', 'feedStatus', ...ENTRY_STORES] as const;
  await write([...stores, ...LIST_STORES, ...ROW_STORES], async (transaction) => {
    const [subscription, before] = await Promise.all([
      transaction.objectStore('subscriptions').get(feedId),
      transaction.objectStore('xmlLists').get(list.id),
    ]);
    if (!subscription?.subscribed) return;
    const digests = new Set(before?.entries.map(({ digest }) => digest));
    const changed = items.filter((_, index) => !digests.has(list.entries[index]?.digest ?? ''));
    const rows = await Promise.all(
      changed.map(async ({ row, body }) => {
        const [state] = await Promise.all([
          transaction.objectStore('itemStates').get(row.id),
          transaction.objectStore('itemBodies').put(body),
        ]);
        return withState({ ...row, orphaned: false }, state ?? blankState(row.id));
      }),
    );
    const sendsLocation = list.locate && Boolean(before?.sendsLocation);
    await Promise.all([
      putItemRows(transaction, rows, 'text'),
      removeItems(transaction, list.id, new Set(list.entries.map(({ id }) => id))),
      transaction.objectStore('xmlLists').put({ ...list, sendsLocation }),
      source && transaction.objectStore('xmlListSources').put(source, list.id),
      status && transaction.objectStore('feedStatus').put(status),
    ]);
    const leadsTo = new Set(list.entries.map(({ subListId }) => subListId));
    if (before?.entries.some(({ subListId }) => subListId && !leadsTo.has(subListId)))
      await removeUnreachable(transaction, feedId, new Set([feedId]));
  });
  announce('feeds', [feedId]);
  announce('items');
}
