import { readFeeds } from '../../store/feeds';
import { feedIdOf, itemListName } from '../../store/item-rows';
import { countList, listIds, readRows } from '../../store/lists';
import type { ItemRow } from '../../store/schema';
import type { ListSource } from '../../ui/list/list-model';
import { isInView, listPath, type View } from '../view';
import { keepInPlace } from './keep-in-place';

/** The ids in a view, newest first. Views with no stored list of their own sift the next wider one. */
export async function idsInView(view: View, limit = Infinity): Promise<string[]> {
  const { filter, feedId, folder } = view;
  if (filter !== 'starred' && !folder) return listIds('items', itemListName(filter, feedId), limit);
  if (!feedId && !folder) return listIds('items', filter, limit);
  const feeds = (await readFeeds()).filter((feed) => isInView(feed, view));
  const wanted = new Set(feeds.map(({ id }) => id));
  for (let span = limit * 8; ; span *= 8) {
    const wider = await listIds('items', filter, span);
    const ids = wider.filter((id) => wanted.has(feedIdOf(id)));
    if (ids.length >= limit || wider.length < span) return ids.slice(0, limit);
  }
}

export class ItemSource implements ListSource<ItemRow> {
  readonly topic = 'items';
  readonly key: string;
  readonly view: View;
  /** Items read or unstarred here stay until the reader leaves the view, so that rows do not jump away. */
  readonly kept = new Set<string>();
  #shown: string[] = [];

  constructor(view: View) {
    this.view = view;
    this.key = listPath(view);
  }

  async ids(limit: number): Promise<string[]> {
    const fresh = await idsInView(this.view, limit);
    return (this.#shown = keepInPlace(this.#shown, fresh, this.kept));
  }

  async count(): Promise<number> {
    const { filter, feedId, folder } = this.view;
    if (folder || filter === 'starred') return (await idsInView(this.view)).length;
    return countList('items', itemListName(filter, feedId));
  }

  rows(ids: string[]): Promise<ItemRow[]> {
    return readRows('items', ids);
  }

  /** The item `step` places from `id`, or the first item when none is open. */
  async neighbourOf(id: string | undefined, step: 1 | -1): Promise<string | undefined> {
    if (!id) return (await this.ids(this.#shown.length + 1))[0];
    const index = this.#shown.indexOf(id);
    const ids = index < 0 || index + step >= this.#shown.length ? await this.ids(Infinity) : this.#shown;
    return ids.includes(id) ? ids[ids.indexOf(id) + step] : step === 1 ? ids[0] : undefined;
  }
}
