import { inBatches } from '../../formats/collections';
import { DAY_MS } from '../../formats/durations';
import { imageAddresses } from '../../formats/html-images';
import { readFeeds } from '../../store/feeds';
import { findItemPictures, keepItemPictures } from '../../store/item-pictures';
import { ENTRIES, SAVED } from '../../store/item-rows';
import { itemIdsOf, readItemStates, storedAmong } from '../../store/items';
import { listIds } from '../../store/lists';
import type { ItemPictures } from '../../store/offline-schema';
import type { ItemState } from '../../store/schema';

/** An item is read as soon as it is opened, and may be finished a while later. Undo may come with no network. */
const GRACE_MS = DAY_MS;
const ITEMS_PER_READ = 100;
/** More than any journey needs, and it bounds the work that follows each refresh. */
const MOST_UNREAD = 5000;

/** Looks only into the items that are new or changed. */
async function picturesByItem(ids: Set<string>, signal: AbortSignal): Promise<Map<string, ItemPictures>> {
  const known = await keepItemPictures(ids);
  const unknown = [...ids].filter((id) => !known.has(id));
  for (const batch of inBatches(unknown, ITEMS_PER_READ)) {
    if (signal.aborted) break;
    for (const [id, pictures] of await findItemPictures(batch, imageAddresses)) known.set(id, pictures);
  }
  return known;
}

/** Items that were read, unstarred, unsaved or unsubscribed from a short while ago. */
async function latelyPutAside(states: ItemState[]): Promise<string[]> {
  const since = Date.now() - GRACE_MS;
  const markedAt = ({ stamps: { read = 0, starred = 0, saved = 0 } }: ItemState): number =>
    Math.max(read, starred, saved);
  const marked = states
    .filter((state) => markedAt(state) > since)
    .sort((left, right) => markedAt(right) - markedAt(left));
  const dropped = (await readFeeds()).filter(
    ({ subscribed, stamps }) => !subscribed && (stamps.subscribed ?? 0) > since,
  );
  const ofFeeds = await Promise.all(dropped.map(({ id }) => itemIdsOf(id)));
  return storedAmong([...marked.map(({ id }) => id), ...ofFeeds.flat()].slice(0, MOST_UNREAD));
}

export interface WantedPictures {
  /** Of starred, clipped and saved items, then of unread ones and lists' entries, the newest first. */
  toFetch: string[];
  /** Of items put aside lately: worth keeping while there is room, but not worth fetching. */
  toKeep: string[];
}

/** Incomplete if `signal` was aborted. */
export async function wantedPictures(signal: AbortSignal): Promise<WantedPictures> {
  const [starred, saved, unread, entries] = await Promise.all([
    listIds('items', 'starred'),
    listIds('items', SAVED),
    listIds('items', 'unread', MOST_UNREAD),
    listIds('items', ENTRIES),
  ]);
  // After the lists, so that an item read in between is in one or the other.
  const states = await readItemStates();
  const clipped = await storedAmong(states.filter((state) => state.clipped).map(({ id }) => id));
  const spared = await latelyPutAside(states);
  const kept = [...new Set([...starred, ...saved, ...clipped])];
  const fresh = [...unread, ...entries];
  const pictures = await picturesByItem(new Set([...kept, ...fresh, ...spared]), signal);
  const newestFirst = (ids: string[]): string[] =>
    ids
      .flatMap((id) => pictures.get(id) ?? [])
      .sort((left, right) => right.time - left.time)
      .flatMap(({ addresses }) => addresses);
  return {
    toFetch: [...new Set([...newestFirst(kept), ...newestFirst(fresh)])],
    toKeep: newestFirst(spared),
  };
}
