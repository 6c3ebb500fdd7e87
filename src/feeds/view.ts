import type { Feed } from '../store/feeds';
import { withQuery } from '../ui/navigation';
import { formatPath, isWithin, parsePath } from './subscriptions/folders';

export const FILTERS = ['all', 'unread', 'starred'] as const;
export type Filter = (typeof FILTERS)[number];

/** Which items the list shows. It travels in the query, to the reader too, so that the list stays beside it. */
export interface View {
  filter: Filter;
  feedId?: string;
  folder?: string[];
}

export function viewIn(path: string): View {
  const query = new URLSearchParams(path.split('?')[1]);
  const folder = parsePath(query.get('folder') ?? '');
  return {
    filter: FILTERS.find((filter) => filter === query.get('show')) ?? 'all',
    feedId: query.get('feed') ?? undefined,
    folder: folder.length > 0 ? folder : undefined,
  };
}

export function isInView(feed: Feed, { feedId, folder = [] }: View): boolean {
  return feedId ? feed.id === feedId : isWithin(feed.folder, folder);
}

function withView(path: string, { filter, feedId, folder }: View): string {
  return withQuery(path, {
    feed: feedId,
    folder: folder && formatPath(folder),
    show: filter === 'all' ? undefined : filter,
  });
}

export const listPath = (view: View): string => withView('/feeds', view);
export const itemPath = (id: string, view: View): string => withView(`/items/${id}`, view);
