import { readFeeds } from '../../store/feeds';
import { feedIdOf, itemListName, SAVED } from '../../store/item-rows';
import { countItems } from '../../store/items';
import { listIds, readRows } from '../../store/lists';
import type { ItemRow } from '../../store/schema';
import type { ListSource } from '../../ui/list/list-source';
import { readShownList } from '../lists/shown-list';
import { isInView, listPath, type View } from '../view';
import { keepInPlace } from './keep-in-place';
import { notYetShown } from './not-yet-shown';

const READ_AHEAD = 128;

export type Neighbours = Record<'previous' | 'next', string | undefined>;

async function feedIdsIn(view: View): Promise<string[]> {
  return (await readFeeds()).filter((feed) => isInView(feed, view)).map(({ id }) => id);
}

/** The ids in a view, newest first. Views with no stored list of their own sift the next wider one. */
export async function idsInView(view: View, limit = Infinity): Promise<string[]> {
  const { filter, feedId, folder } = view;
  const list = feedId && (await readShownList(view));
  if (list) return list.entries.slice(0, limit).map(({ id }) => id);
  if (filter === 'saved') return listIds('items', SAVED, limit);
  if (filter !== 'starred' && !folder) return listIds('items', itemListName(filter, feedId), limit);
  if (!feedId && !folder) return listIds('items', filter, limit);
  const wanted = new Set(await feedIdsIn(view));
  for (let span = limit * 8; ; span *= 8) {
    const wider = await listIds('items', filter, span);
    const ids = wider.filter((id) => wanted.has(feedIdOf(id)));
    if (ids.length >= limit || wider.length < span) return ids.slice(0, limit);
  }
}

export class ItemSource implements ListSource<ItemRow> {
  readonly topic = 'items';
  readonly fillsInBulk = true;
  readonly key: string;
  readonly view: View;
  /** Items read or unstarred here stay until the reader leaves the view, so that rows do not jump away. */
  readonly kept = new Set<string>();
  #shown: string[] = [];
  /** How far the list has been read. It never shrinks, so that a kept item is not mistaken for one that has left. */
  #reach = 0;
  #isShownWhole = false;

  constructor(view: View) {
    this.view = view;
    this.key = listPath(view);
  }

  /** For when the reader leaves the view. */
  forgetVisit(): void {
    this.kept.clear();
    this.#reach = 0;
  }

  async ids(limit: number): Promise<string[]> {
    this.#reach = Math.max(this.#reach, limit);
    const fresh = await idsInView(this.view, this.#reach);
    this.#isShownWhole = fresh.length < this.#reach;
    return (this.#shown = keepInPlace(this.#shown, fresh, this.kept));
  }

  /** A refresh announces what it has stored some seconds late. */
  async unseenIds(): Promise<Set<string>> {
    const [shown, isWhole] = [this.#shown, this.#isShownWhole];
    return new Set(notYetShown(shown, await idsInView(this.view), isWhole));
  }

  async count(): Promise<number> {
    const { filter } = this.view;
    if (filter === 'starred' || filter === 'saved') return (await idsInView(this.view)).length;
    return countItems(filter, await feedIdsIn(this.view));
  }

  rows(ids: string[]): Promise<ItemRow[]> {
    return readRows('items', ids);
  }

  /** The items around `id`. When it is not in the view, or none is open, the next one is the first. */
  async neighboursOf(id = ''): Promise<Neighbours> {
    let ids = await this.ids(READ_AHEAD);
    const mayLieFurther = id && ids.length >= this.#reach && !ids.slice(0, -1).includes(id);
    if (mayLieFurther) ids = await this.ids((await idsInView(this.view)).indexOf(id) + READ_AHEAD);
    const index = ids.indexOf(id);
    return { previous: ids[index - 1], next: ids[index + 1] };
  }
}
