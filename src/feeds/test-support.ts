import type { ParsedFeed, ParsedItem } from '../formats/model';
import { closeDatabase } from '../store/database';
import { blankStatus, changeSubscriptions, type Feed } from '../store/feeds';
import { hash } from '../store/ids';
import { itemPrefix } from '../store/item-rows';
import { listIds, readRows } from '../store/lists';
import { ingest } from './refresh/ingest';

export function parsedItem(fields: Partial<ParsedItem>): ParsedItem {
  const blank = { id: null, title: '', link: null, published: null, author: null, thumbnail: null };
  return { ...blank, summary: '', content: '', enclosures: [], ...fields };
}

export function feedAt(url: string, fields: Partial<Feed> = {}, status: Partial<Feed['status']> = {}): Feed {
  const subscription = { id: url, url, subscribed: true, customTitle: null, folder: [], stamps: {} };
  return { ...subscription, title: url, status: { ...blankStatus(url), ...status }, ...fields };
}

/** For tests that import `fake-indexeddb/auto`. */
export function emptyDatabase(): void {
  closeDatabase();
  globalThis.indexedDB = new IDBFactory();
}

export function follow(feedId: string, subscribed = true): Promise<void> {
  return changeSubscriptions([[feedId, { url: `https://${feedId}.example/`, subscribed }]]);
}

/** Stores a successful fetch, and resolves with how many unread items it added. */
export function fetchItems(feedId: string, fields: Partial<ParsedItem>[]): Promise<number> {
  const items = fields.map(parsedItem);
  const feed: ParsedFeed = { kind: 'rss', title: 'Almanac', link: null, language: null, warnings: [], items };
  return ingest({ ...blankStatus(feedId), succeededAt: Date.now() }, feed);
}

export function fetchTitles(feedId: string, titles: string[], content = ''): Promise<number> {
  return fetchItems(
    feedId,
    titles.map((title) => ({ id: title, title, content })),
  );
}

/** The id that `fetchTitles` gives an item. */
export const idOf = (feedId: string, title: string): string => itemPrefix(feedId) + hash(title);

export async function titlesIn(list: string): Promise<string[]> {
  return (await readRows('items', await listIds('items', list))).map(({ title }) => title).toSorted();
}
