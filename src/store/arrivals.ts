import { write, type Transaction } from './database';
import { startingWith } from './ids';
import { blankState, itemPrefix, putItemRows, ROW_STORES, withState, type UnlistedRow } from './item-rows';
import { queueState } from './kept-articles';
import type { FeedStatus, ItemBody, ItemRow, ItemState, Sighting } from './schema';

/** An item that is new in a feed, or has changed since it was last seen. */
export interface Arrival {
  isNew: boolean;
  /** What the rules make of it. */
  verdict?: 'muted' | 'starred';
  sighting: Sighting;
  row: Omit<ItemRow, 'lists' | 'read' | 'starred' | 'muted' | 'orphaned'>;
  body: ItemBody;
}

/** A verdict leaves no stamp, and gives way to what the reader has already chosen on another device. */
async function stateOf(transaction: Transaction, { row, verdict }: Arrival): Promise<ItemState> {
  const states = transaction.objectStore('itemStates');
  const state = (await states.get(row.id)) ?? blankState(row.id);
  if (!verdict || state.stamps[verdict] !== undefined) return state;
  const ruled = { ...state, [verdict]: true };
  await Promise.all([states.put(ruled), queueState(transaction, [row.id], ruled)]);
  return ruled;
}

async function take(
  transaction: Transaction,
  arrival: Arrival,
  startsOver: boolean,
): Promise<UnlistedRow | null> {
  const { isNew, sighting, row, body } = arrival;
  const [state, stored] = await Promise.all([
    stateOf(transaction, arrival),
    isNew ? undefined : transaction.objectStore('items').get(row.id),
    transaction.objectStore('sightings').put(sighting),
  ]);
  // Seen before but without a row: it was cleaned up, and stays gone.
  if (!isNew && !stored && !startsOver) return null;
  await transaction.objectStore('itemBodies').put(body);
  // An edited item keeps its place in the list.
  const { firstSeen, time, position } = stored ?? row;
  return withState({ ...row, firstSeen, time, position, orphaned: false }, state);
}

/**
 * Stores one fetch of a feed, whole or not at all, and resolves with how many unread items it added.
 * `choose` runs inside the transaction, so two refreshes at once cannot both find an item new. A feed whose
 * stored status shows no success starts over: items that were cleaned up come back, with their state.
 */
export function storeArrivals(
  status: FeedStatus,
  choose: (known: Sighting[], startsOver: boolean) => Arrival[],
): Promise<number> {
  const stores = ['subscriptions', 'feedStatus', 'sightings', 'itemBodies', 'itemStates', 'outbox'] as const;
  return write([...stores, ...ROW_STORES], async (transaction) => {
    const [subscription, before, known] = await Promise.all([
      transaction.objectStore('subscriptions').get(status.id),
      transaction.objectStore('feedStatus').get(status.id),
      transaction.objectStore('sightings').getAll(startingWith(itemPrefix(status.id))),
    ]);
    if (!subscription?.subscribed) return 0;
    const startsOver = !before?.succeededAt;
    const arrivals = choose(known, startsOver);
    const rows = await Promise.all(arrivals.map((arrival) => take(transaction, arrival, startsOver)));
    await Promise.all([
      putItemRows(
        transaction,
        rows.filter((row) => row !== null),
        'text',
      ),
      transaction.objectStore('feedStatus').put(status),
    ]);
    return rows.filter((row, index) => arrivals[index]?.isNew && row && !row.read && !row.muted).length;
  });
}
