import { changeSubscriptions, readFeeds, type Feed } from '../../store/feeds';
import { t } from '../../ui/messages';
import { currentPath, navigate } from '../../ui/navigation';
import { preferences, setPreference } from '../../ui/preferences';
import { offerUndo } from '../../ui/toast';
import { inBackground } from '../../workers/client';
import { listPath, viewIn } from '../view';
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
