import { inBatches } from '../formats/collections';
import { announce } from './changes';
import { database, write } from './database';
import { startingWith } from './ids';
import { blankState, COUNT_STORES, itemPrefix, putItemRows, ROW_STORES, withState } from './item-rows';
import { queueState } from './kept-articles';
import { askForEach, readAllByKey, readKeys, readValues } from './paging';
import type { ItemBody, ItemRow, ItemState } from './schema';
import { amend } from './stamps';

export type StateChange = Partial<Omit<ItemState, 'id' | 'stamps'>>;

/** Small enough for a page to handle between two frames. */
const ITEMS_PER_WRITE = 250;

export async function readItemRow(id: string): Promise<ItemRow | null> {
  return (await (await database()).get('items', id)) ?? null;
}

export async function readItemBody(id: string): Promise<ItemBody | null> {
  return (await (await database()).get('itemBodies', id)) ?? null;
}

export function readUnreadCounts(): Promise<Map<string, number>> {
  return readAllByKey('unreadCounts');
}

export async function countItems(filter: 'all' | 'unread', feedIds: string[]): Promise<number> {
  const counts = await readAllByKey(COUNT_STORES[filter]);
  return feedIds.reduce((sum, id) => sum + (counts.get(id) ?? 0), 0);
}

export async function setItemState(ids: string[], change: StateChange): Promise<void> {
  for (const batch of inBatches(ids, ITEMS_PER_WRITE)) {
    await write(['itemStates', 'outbox', ...ROW_STORES], async (transaction) => {
      const states = transaction.objectStore('itemStates');
      const rows = await Promise.all(
        batch.map(async (id) => {
          const [row, before] = await Promise.all([transaction.objectStore('items').get(id), states.get(id)]);
          const state = amend(before ?? blankState(id), change);
          await states.put(state);
          return row ? [withState(row, state)] : [];
        }),
      );
      await Promise.all([putItemRows(transaction, rows.flat()), queueState(transaction, batch, change)]);
    });
    announce('items', batch);
  }
}

export function readItemStates(): Promise<ItemState[]> {
  return readValues('itemStates');
}

/** The HTML that the reader shows for each item: its full text if that is in use, or else the feed's. */
export async function readItemTexts(ids: string[]): Promise<string[]> {
  if (ids.length === 0) return [];
  const transaction = (await database()).transaction(['fullTexts', 'itemBodies']);
  return Promise.all(
    ids.map(async (id) => {
      const [fullText, body] = await Promise.all([
        transaction.objectStore('fullTexts').get(id),
        transaction.objectStore('itemBodies').get(id),
      ]);
      return fullText && !fullText.isSetAside ? fullText.content : (body?.content ?? '');
    }),
  );
}

/** Also those that no list holds, as after unsubscribing. */
export function itemIdsOf(feedId: string): Promise<string[]> {
  return readKeys('items', startingWith(itemPrefix(feedId)));
}

/** Those of the ids that still have a row. A state outlives its item. */
export async function storedAmong(ids: string[]): Promise<string[]> {
  return (await askForEach('items', ids, (store, id) => store.getKey(id))).filter((id) => id !== undefined);
}
