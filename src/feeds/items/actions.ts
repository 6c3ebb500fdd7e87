import { Circle, CircleCheck, Star, StarOff } from 'lucide';
import { readFeeds } from '../../store/feeds';
import { setItemState } from '../../store/items';
import { readRows } from '../../store/lists';
import type { ItemRow } from '../../store/schema';
import type { MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { attempt, offerUndo } from '../../ui/toast';
import { refreshNow } from '../refresh/control';
import { isRetired } from '../refresh/schedule';
import { isInView } from '../view';
import { idsInView, type ItemSource } from './item-source';

export function readAction(row: ItemRow, source: ItemSource): MenuItem {
  return {
    label: row.read ? t.feeds.markUnread : t.feeds.markRead,
    icon: row.read ? Circle : CircleCheck,
    run: () => {
      source.kept.add(row.id);
      attempt(setItemState([row.id], { read: !row.read }));
    },
  };
}

export function starAction(row: ItemRow, source: ItemSource): MenuItem {
  return {
    label: row.starred ? t.feeds.unstar : t.feeds.star,
    icon: row.starred ? StarOff : Star,
    run: () => {
      source.kept.add(row.id);
      attempt(setItemState([row.id], { starred: !row.starred }));
    },
  };
}

export async function markAllRead({ view, kept }: ItemSource): Promise<void> {
  const ids =
    view.filter === 'starred'
      ? (await readRows('items', await idsInView(view))).filter((row) => !row.read).map(({ id }) => id)
      : await idsInView({ ...view, filter: 'unread' });
  kept.clear();
  await setItemState(ids, { read: true });
  offerUndo(t.feeds.markedRead(ids.length), () => setItemState(ids, { read: false }));
}

/** A retired feed is tried again only when it is refreshed by itself. */
export async function refreshView({ view, kept }: ItemSource): Promise<void> {
  const feeds = (await readFeeds()).filter(
    (feed) => feed.subscribed && isInView(feed, view) && (view.feedId || !isRetired(feed)),
  );
  kept.clear();
  await refreshNow(feeds.map(({ id }) => id));
}
