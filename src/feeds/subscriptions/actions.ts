import {
  changeSubscriptions,
  readFeedById,
  readFeeds,
  saveFeedStatus,
  statusAtNewAddress,
  type Feed,
} from '../../store/feeds';
import { t } from '../../ui/messages';
import { currentPath, navigate } from '../../ui/navigation';
import { preferences, setPreference } from '../../ui/preferences';
import { offerUndo, showToast } from '../../ui/toast';
import { inBackground } from '../../workers/client';
import { refreshNow } from '../refresh/control';
import { listPath, viewIn } from '../view';
import { addressesFor, feedFinder } from './address';
import { formatPath, isWithin, parsePath } from './folders';

/** In the worker, because it rewrites the row of every item of the feeds. */
export function setSubscribed(ids: string[], subscribed: boolean): Promise<void> {
  return inBackground(
    'changeSubscriptions',
    ids.map((id) => [id, { subscribed }]),
  );
}

export async function unsubscribe(feed: Feed): Promise<void> {
  await setSubscribed([feed.id], false);
  if (viewIn(currentPath.value).feedId === feed.id) navigate('/feeds', { replace: true });
  offerUndo(t.feeds.unsubscribed(feed.title), () => setSubscribed([feed.id], true));
}

/** For a feed that moved without saying so. It keeps its items, and what was read or starred. */
export async function changeAddress(feed: Feed, typed: string): Promise<void> {
  const [url] = addressesFor(typed);
  if (!url) return showToast(t.feeds.problem({ kind: 'network', fault: 'bad-address' }));
  const other = feedFinder(await readFeeds())(url);
  if (other?.subscribed && other.id !== feed.id) return showToast(t.feeds.alreadySubscribed(other.title));
  const moveTo = async (address: string): Promise<void> => {
    await saveFeedStatus(statusAtNewAddress((await readFeedById(feed.id)).status));
    await changeSubscriptions([[feed.id, { url: address }]]);
  };
  if (url === feed.url) return refreshNow([feed.id]);
  await moveTo(url);
  await refreshNow([feed.id]);
  const { problem } = (await readFeedById(feed.id)).status;
  if (problem) offerUndo(t.feeds.problem(problem), () => moveTo(feed.url));
}

export async function moveFolder(from: string[], to: string[]): Promise<void> {
  const moved = (path: string[]): string[] =>
    isWithin(path, from) ? [...to, ...path.slice(from.length)] : path;
  const inside = (await readFeeds()).filter((feed) => isWithin(feed.folder, from));
  await changeSubscriptions(inside.map((feed) => [feed.id, { folder: moved(feed.folder) }]));
  const { closedFolders } = preferences.value;
  // The folder itself opens, since it may have been merged into one that is open.
  const stillClosed = closedFolders.filter((key) => key !== formatPath(from));
  setPreference(
    'closedFolders',
    stillClosed.map((key) => formatPath(moved(parsePath(key)))),
  );
  const viewed = viewIn(currentPath.value);
  const isViewed = viewed.folder !== undefined && isWithin(viewed.folder, from);
  const movedView = listPath({ ...viewed, folder: moved(viewed.folder ?? []) });
  if (isViewed) navigate(movedView, { replace: true });

  offerUndo(t.feeds.folderChanged, async () => {
    await changeSubscriptions(inside.map(({ id, folder }) => [id, { folder }]));
    setPreference('closedFolders', closedFolders);
    if (isViewed && currentPath.value === movedView) navigate(listPath(viewed), { replace: true });
  });
}
