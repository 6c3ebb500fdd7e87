import { isSearchAddress } from '../../formats/list/search-address';
import type { Feed } from '../../store/feeds';
import { hash } from '../../store/ids';
import { itemPrefix } from '../../store/item-rows';

/** Opened from a file, so there is nothing to fetch. The address only carries the file's name. */
export const isFromFile = ({ url }: Pick<Feed, 'url'>): boolean => url.startsWith('file:');

/** Shown as its publisher's current list, or as a search field, and not as a stream of items. */
export const isListLike = (feed: Feed): boolean => Boolean(feed.status.listKind) || isSearchAddress(feed.url);

export const hasFetchableAddress = (feed: Feed): boolean => !isFromFile(feed) && !isSearchAddress(feed.url);

/** One copy for each address, however many ways lead there, which is what makes a cycle harmless. */
export function listIdFor(feed: Feed, url: string): string {
  return url === feed.url ? feed.id : itemPrefix(feed.id) + hash(url);
}

export const choiceKey = ({ titleField, idField }: Feed): string => `${titleField ?? ''} ${idField ?? ''}`;
