import type { Feed } from '../store/feeds';
import { currentPath, withQuery } from '../ui/navigation';
import { formatPath, isWithin, parsePath } from './subscriptions/folders';

const FILTERS = ['all', 'unread', 'starred', 'saved'] as const;
export type Filter = (typeof FILTERS)[number];

/** Which items the list shows. It travels in the query, to the reader too, so that the list stays beside it. */
export interface View {
  filter: Filter;
  feedId?: string;
  folder?: string[];
  /** In an XML list: the entry whose link led to the sub-list in view. */
  via?: string;
  /** In a record list: the one section or status in view. */
  only?: string;
}

/** Saved pages belong to no feed or folder. */
export function filtersFor({ feedId, folder }: Omit<View, 'filter'>): readonly Filter[] {
  return feedId || folder ? FILTERS.filter((filter) => filter !== 'saved') : FILTERS;
}

export function viewIn(path: string): View {
  const query = new URLSearchParams(path.split('?')[1]);
  const folder = parsePath(query.get('folder') ?? '');
  const scope = { feedId: query.get('feed') || undefined, folder: folder.length > 0 ? folder : undefined };
  const inList = { via: query.get('via') || undefined, only: query.get('only') || undefined };
  return {
    ...scope,
    ...inList,
    filter: filtersFor(scope).find((filter) => filter === query.get('show')) ?? 'all',
  };
}

export function isInView(feed: Feed, { feedId, folder = [] }: View): boolean {
  return feedId ? feed.id === feedId : isWithin(feed.folder, folder);
}

function withView(path: string, { filter, feedId, folder, via, only }: View): string {
  return withQuery(path, {
    feed: feedId,
    via,
    only,
    folder: folder && formatPath(folder),
    show: filter !== 'all' && filtersFor({ feedId, folder }).includes(filter) ? filter : undefined,
  });
}

export const listPath = (view: View): string => withView('/feeds', view);
export const itemPath = (id: string, view: View): string => withView(`/items/${id}`, view);
export const openItemId = (): string | undefined => /^\/items\/([^/?]+)/.exec(currentPath.value)?.[1];
