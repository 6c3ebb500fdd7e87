// Starred, clipped and saved items travel whole, because their feed may no longer have them.
import { announce } from './changes';
import { database, write, type Transaction } from './database';
import { blankStatus } from './feeds';
import { startingWith } from './ids';
import { itemPrefix, putItemRows, ROW_STORES, SAVED, withState } from './item-rows';
import type { FullText } from './offline-schema';
import { queueForSync } from './outbox';
import { readValues } from './paging';
import type { ItemBody, ItemRow, ItemState, Sighting } from './schema';

export interface KeptArticle {
  row: Omit<ItemRow, 'lists' | 'read' | 'starred' | 'muted' | 'orphaned'>;
  body: ItemBody;
  fullText: FullText | null;
  /** So that the item is never here without what keeps it from the clean-up. */
  state: ItemState;
  feedTitle: string;
  /** Without it, a feed that uses a guid again would put its later article in this one's place. */
  sighting?: Sighting | null;
}

const isKept = ({ starred, clipped, saved }: Partial<ItemState>): boolean =>
  Boolean(starred || clipped || saved);

/** Queues changed item states for sync, and with them the items that the change keeps. */
export function queueState(
  transaction: Transaction,
  ids: string[],
  change: Partial<ItemState>,
): Promise<unknown> {
  return Promise.all([
    queueForSync(transaction, 'state', ids),
    queueForSync(transaction, 'article', isKept(change) ? ids : []),
  ]);
}

export async function keptArticleIds(): Promise<string[]> {
  return (await readValues('itemStates')).filter(isKept).map(({ id }) => id);
}

/** Null for an item that is not kept, or not on this device. */
export async function readKeptArticle(id: string): Promise<KeptArticle | null> {
  const transaction = (await database()).transaction([
    'items',
    'itemBodies',
    'itemStates',
    'fullTexts',
    'feedStatus',
    'sightings',
  ]);
  const [stored, state] = await Promise.all([
    transaction.objectStore('items').get(id),
    transaction.objectStore('itemStates').get(id),
  ]);
  if (!stored || !state || !isKept(state)) return null;
  const [body, fullText = null, status, sighting] = await Promise.all([
    transaction.objectStore('itemBodies').get(id),
    transaction.objectStore('fullTexts').get(id),
    transaction.objectStore('feedStatus').get(stored.feedId),
    transaction.objectStore('sightings').get(id),
  ]);
  const {
    lists: _lists,
    read: _read,
    starred: _starred,
    muted: _muted,
    orphaned: _orphaned,
    ...row
  } = stored;
  return body ? { row, body, fullText, state, feedTitle: status?.title ?? '', sighting } : null;
}

const marksOf = ({ key, link, title, date, content }: Sighting): string =>
  [key, link, title, date, content].join();

/** Only for a feed that this device has not read, and none that is like another: its item would never be recognised. */
async function addSightings(
  transaction: Transaction,
  feedId: string,
  articles: KeptArticle[],
): Promise<void> {
  const arrived = articles.flatMap(({ row, sighting }) => (row.feedId === feedId && sighting) || []);
  if (arrived.length === 0 || (await transaction.objectStore('feedStatus').get(feedId))?.succeededAt) return;
  const sightings = transaction.objectStore('sightings');
  const known = await sightings.getAll(startingWith(itemPrefix(feedId)));
  const taken = new Set(known.flatMap((sighting) => [sighting.id, marksOf(sighting)]));
  for (const sighting of arrived) {
    if (taken.has(sighting.id) || taken.has(marksOf(sighting))) continue;
    taken.add(sighting.id).add(marksOf(sighting));
    await sightings.put(sighting);
  }
}

/** Fills in only what this device lacks: what it fetched itself is at least as fresh. */
async function fillIn(
  transaction: Transaction,
  { row, body, fullText, state, feedTitle }: KeptArticle,
): Promise<void> {
  const [ours, ourText, ourState, subscription, status] = await Promise.all([
    transaction.objectStore('items').get(row.id),
    transaction.objectStore('fullTexts').getKey(row.id),
    transaction.objectStore('itemStates').get(row.id),
    transaction.objectStore('subscriptions').get(row.feedId),
    transaction.objectStore('feedStatus').getKey(row.feedId),
  ]);
  const gainsText = fullText !== null && ourText === undefined;
  if (ours && !gainsText) return;
  if (gainsText) await transaction.objectStore('fullTexts').put(fullText);
  if (!ours) await transaction.objectStore('itemBodies').put(body);
  if (!status && row.feedId !== SAVED)
    await transaction.objectStore('feedStatus').put({ ...blankStatus(row.feedId), title: feedTitle });
  // A saved page's row is only its address until the page has been fetched.
  const best = ours && row.feedId !== SAVED ? ours : { ...row, orphaned: !subscription?.subscribed };
  await putItemRows(transaction, [withState(best, ourState ?? state)], 'text');
}

/** Merge their states first. */
export async function storeKeptArticles(articles: KeptArticle[]): Promise<void> {
  await write(
    ['itemBodies', 'itemStates', 'fullTexts', 'subscriptions', 'feedStatus', 'sightings', ...ROW_STORES],
    async (transaction) => {
      for (const article of articles) await fillIn(transaction, article);
      for (const feedId of new Set(articles.map(({ row }) => row.feedId)))
        await addSightings(transaction, feedId, articles);
    },
  );
  for (const topic of ['items', 'fullTexts', 'feeds'] as const) announce(topic);
}
