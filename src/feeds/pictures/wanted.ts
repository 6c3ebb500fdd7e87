import { imageAddresses } from '../../formats/html-images';
import { readFullText } from '../../store/full-texts';
import { ENTRIES, SAVED } from '../../store/item-rows';
import { readItemBody, readItemStates } from '../../store/items';
import { listIds, readRows } from '../../store/lists';
import { DAY_MS } from '../durations';

/** An item is read as soon as it is opened, and may be finished, starred or marked unread a while later. */
const GRACE_MS = DAY_MS;
const ITEMS_PER_READ = 100;

async function picturesOf(ids: string[], signal: AbortSignal): Promise<string[]> {
  const items: { time: number; addresses: string[] }[] = [];
  for (let start = 0; start < ids.length && !signal.aborted; start += ITEMS_PER_READ) {
    const rows = await readRows('items', ids.slice(start, start + ITEMS_PER_READ));
    await Promise.all(
      rows.map(async ({ id, time, thumbnail }) => {
        const item = { time, addresses: thumbnail ? [thumbnail] : [] };
        items.push(item);
        // Of both texts, since the reader may switch between them offline.
        for (const text of await Promise.all([readFullText(id), readItemBody(id)])) {
          item.addresses.push(...imageAddresses(text?.content ?? ''));
        }
      }),
    );
  }
  return items.sort((left, right) => right.time - left.time).flatMap(({ addresses }) => addresses);
}

export interface WantedPictures {
  /** Of starred, clipped and saved items, then of unread ones and lists' entries, the newest first. */
  toFetch: string[];
  /** Of items read lately: worth keeping while there is room, but not worth fetching. */
  toKeep: string[];
}

/** Incomplete if `signal` was aborted. */
export async function wantedPictures(signal: AbortSignal): Promise<WantedPictures> {
  const [starred, saved, unread, entries] = await Promise.all([
    listIds('items', 'starred'),
    listIds('items', SAVED),
    listIds('items', 'unread'),
    listIds('items', ENTRIES),
  ]);
  // After the lists, so that an item read in between is in one or the other.
  const states = await readItemStates();
  const clipped = states.filter((state) => state.clipped).map(({ id }) => id);
  const since = Date.now() - GRACE_MS;
  const readLately = states.filter(({ stamps }) => (stamps.read ?? 0) > since).map(({ id }) => id);
  const kept = [...new Set([...starred, ...saved, ...clipped])];
  return {
    toFetch: [
      ...new Set([
        ...(await picturesOf(kept, signal)),
        ...(await picturesOf([...unread, ...entries], signal)),
      ]),
    ],
    toKeep: await picturesOf(readLately, signal),
  };
}
