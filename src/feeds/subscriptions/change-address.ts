import {
  changeSubscriptions,
  readFeedById,
  readFeeds,
  saveFeedStatus,
  statusAtNewAddress,
  type Feed,
} from '../../store/feeds';
import { t } from '../../ui/messages';
import { offerUndo, showToast } from '../../ui/toast';
import { refreshNow } from '../refresh/control';
import { feedFinder } from './address';

async function storeAddress(feedId: string, url: string): Promise<void> {
  await saveFeedStatus(statusAtNewAddress((await readFeedById(feedId)).status));
  await changeSubscriptions([[feedId, { url }]]);
}

/** For a feed that moved without saying so. It keeps its items, and what was read or starred. */
export async function changeAddress(feed: Feed, url: string): Promise<void> {
  const other = feedFinder(await readFeeds())(url);
  if (other?.subscribed && other.id !== feed.id) return showToast(t.feeds.alreadySubscribed(other.title));
  if (url === feed.url) return refreshNow([feed.id]);
  await storeAddress(feed.id, url);
  await refreshNow([feed.id]);
  const now = await readFeedById(feed.id);
  // The address may have been changed again during a slow refresh, and Undo would take that back too.
  if (!now.status.problem || now.url !== url) return;
  offerUndo(t.feeds.problem(now.status.problem), () => storeAddress(feed.id, feed.url));
}
