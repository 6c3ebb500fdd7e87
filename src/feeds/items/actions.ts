import { BookmarkX, Circle, CircleCheck, Star, StarOff } from 'lucide';
import { readFeeds } from '../../store/feeds';
import { setItemState } from '../../store/items';
import { readRows } from '../../store/lists';
import type { ItemRow } from '../../store/schema';
import type { MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { goBack } from '../../ui/navigation';
import { attempt, offerUndo, showToast } from '../../ui/toast';
import { requestMissingSavedPages } from '../pages/save';
import { refreshNow } from '../refresh/control';
import { isRetired } from '../refresh/schedule';
import { isInView, listPath, openItemId, type View } from '../view';
import { idsInView, type ItemSource } from './item-source';

export type Marks = Partial<Pick<ItemRow, 'read' | 'starred'>>;
export type MarkItem = (ids: string[], marks: Marks) => Promise<void>;

export function readAction(row: ItemRow, source: ItemSource, mark: MarkItem = setItemState): MenuItem {
  return {
    label: row.read ? t.feeds.markUnread : t.feeds.markRead,
    icon: row.read ? Circle : CircleCheck,
    run: () => {
      source.kept.add(row.id);
      attempt(mark([row.id], { read: !row.read }));
    },
  };
}

export function starAction(row: ItemRow, source: ItemSource, mark: MarkItem = setItemState): MenuItem {
  return {
    label: row.starred ? t.feeds.unstar : t.feeds.star,
    icon: row.starred ? StarOff : Star,
    run: () => {
      source.kept.add(row.id);
      attempt(mark([row.id], { starred: !row.starred }));
    },
  };
}

export function unsaveAction({ id }: ItemRow, source: ItemSource): MenuItem {
  const unsave = async (): Promise<void> => {
    source.kept.delete(id);
    await setItemState([id], { saved: false });
    if (openItemId() === id) goBack(listPath(source.view));
    offerUndo(t.reading.unsaved, () => setItemState([id], { saved: true }));
  };
  return { label: t.reading.unsave, icon: BookmarkX, run: () => attempt(unsave()) };
}

/** Starred and saved items have no stored list of their unread ones. */
async function unreadIdsInView(view: View): Promise<string[]> {
  if (view.filter === 'all' || view.filter === 'unread') return idsInView({ ...view, filter: 'unread' });
  return (await readRows('items', await idsInView(view))).filter((row) => !row.read).map(({ id }) => id);
}

export async function markAllRead(source: ItemSource): Promise<void> {
  const [unread, unseen] = await Promise.all([unreadIdsInView(source.view), source.unseenIds()]);
  const ids = unread.filter((id) => !unseen.has(id));
  if (ids.length === 0) return showToast(t.feeds.empty.unread.text);
  source.kept.clear();
  await setItemState(ids, { read: true });
  offerUndo(t.feeds.markedRead(ids.length), () => setItemState(ids, { read: false }));
}

/** A retired feed is tried again only when it is refreshed by itself. */
export async function refreshView({ view, kept }: ItemSource): Promise<void> {
  if (view.filter === 'saved') return requestMissingSavedPages();
  const feeds = (await readFeeds()).filter(
    (feed) => feed.subscribed && isInView(feed, view) && (view.feedId || !isRetired(feed)),
  );
  // The open item keeps its place, so that the next one is still the one below it.
  for (const id of kept) if (id !== openItemId()) kept.delete(id);
  await refreshNow(feeds.map(({ id }) => id));
}
