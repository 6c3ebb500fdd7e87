import { announce } from './changes';
import { database, write, type Transaction } from './database';
import { startingWith } from './ids';
import { itemPrefix, putItemRows, ROW_STORES } from './item-rows';
import { queueForSync } from './outbox';
import type { FeedStatus, Subscription } from './schema';
import { amend } from './stamps';

export type SubscriptionChange = Partial<Omit<Subscription, 'id' | 'stamps'>>;

/** A subscription together with what fetching it has taught this device. */
export type Feed = Subscription & { status: FeedStatus; title: string };

export function blankStatus(id: string): FeedStatus {
  return {
    id,
    title: '',
    siteUrl: null,
    language: null,
    etag: null,
    lastModified: null,
    checkedAt: null,
    succeededAt: null,
    downloadedAt: null,
    failures: 0,
    retryAt: null,
    problem: null,
    warnings: [],
  };
}

/** Keeps only what names the feed. Its next fetch is whole, and brings back items that were cleaned up. */
export function restartedStatus({ id, title, siteUrl, language, listKind }: FeedStatus): FeedStatus {
  return { ...blankStatus(id), title, siteUrl, language, listKind };
}

/** How the old address answered says nothing about the new one, which is due at once. */
export function statusAtNewAddress(status: FeedStatus): FeedStatus {
  const forgotten = { etag: null, lastModified: null, checkedAt: null, retryAt: null, problem: null };
  return { ...status, ...forgotten, failures: 0 };
}

/** The host, or the name of the file that was opened. */
function placeOf(address: string): string {
  const { host, pathname } = new URL(address);
  return host || (new URLSearchParams(`name=${pathname.slice(1)}`).get('name') ?? '');
}

/** Unsubscribed feeds too, since their starred items still name them. */
export async function readFeeds(): Promise<Feed[]> {
  const transaction = (await database()).transaction(['subscriptions', 'feedStatus']);
  const [subscriptions, statuses] = await Promise.all([
    transaction.objectStore('subscriptions').getAll(),
    transaction.objectStore('feedStatus').getAll(),
  ]);
  const statusById = new Map(statuses.map((status) => [status.id, status]));
  return subscriptions.map((subscription) => {
    const status = statusById.get(subscription.id) ?? blankStatus(subscription.id);
    const title = subscription.customTitle || status.title || placeOf(subscription.url);
    return { ...subscription, status, title };
  });
}

export async function readFeedById(id: string): Promise<Feed> {
  const feed = (await readFeeds()).find((each) => each.id === id);
  if (!feed) throw new Error(`No subscription has the id ${id}`);
  return feed;
}

export async function setOrphaned(
  transaction: Transaction,
  feedId: string,
  orphaned: boolean,
): Promise<void> {
  const rows = await transaction.objectStore('items').getAll(startingWith(itemPrefix(feedId)));
  await putItemRows(
    transaction,
    rows.map((row) => ({ ...row, orphaned })),
  );
}

/** Changes subscriptions by id, creating those that are new. A new one's change must give its `url`. */
export async function changeSubscriptions(
  changes: [id: string, change: SubscriptionChange][],
): Promise<void> {
  await write(['subscriptions', 'outbox', ...ROW_STORES], async (transaction) => {
    const subscriptions = transaction.objectStore('subscriptions');
    for (const [id, change] of changes) {
      const blank = { id, url: '', subscribed: false, customTitle: null, folder: [], stamps: {} };
      const before: Subscription = (await subscriptions.get(id)) ?? blank;
      const after = amend(before, change);
      await Promise.all([subscriptions.put(after), queueForSync(transaction, 'subscription', [id])]);
      if (after.subscribed !== before.subscribed) await setOrphaned(transaction, id, !after.subscribed);
    }
  });
  announce(
    'feeds',
    changes.map(([id]) => id),
  );
  if (changes.some(([, change]) => 'subscribed' in change || 'folder' in change)) announce('items');
}

export async function saveFeedStatus(...statuses: FeedStatus[]): Promise<void> {
  await write(['feedStatus'], (transaction) =>
    Promise.all(statuses.map((status) => transaction.objectStore('feedStatus').put(status))),
  );
}
