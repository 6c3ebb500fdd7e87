import { Copy, FolderInput, Pencil, Trash2 } from 'lucide';
import { changeSubscriptions, readFeeds, type Feed } from '../../store/feeds';
import { askForText } from '../../ui/ask';
import type { MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { currentPath, navigate } from '../../ui/navigation';
import { copyText } from '../../ui/sharing';
import { attempt, offerUndo } from '../../ui/toast';
import { alwaysFullTextAction } from '../pages/always';
import { listPath, viewIn } from '../view';
import { foldersIn, folderTree, formatPath, isWithin, parsePath } from './folders';

function rename(feed: Feed): void {
  askForText({
    title: t.feeds.renameFeed,
    label: t.feeds.nameLabel,
    initial: feed.title,
    hint: t.feeds.nameHint,
    onAnswer: (name) => changeSubscriptions([[feed.id, { customTitle: name || null }]]),
  });
}

async function move(feed: Feed): Promise<void> {
  askForText({
    title: t.feeds.move,
    label: t.feeds.folder,
    initial: formatPath(feed.folder),
    hint: t.feeds.folderHint,
    suggestions: foldersIn(folderTree(await readFeeds())).map(({ path }) => formatPath(path)),
    onAnswer: (path) => changeSubscriptions([[feed.id, { folder: parsePath(path) }]]),
  });
}

export async function unsubscribe(feed: Feed): Promise<void> {
  const setSubscribed = (subscribed: boolean): Promise<void> =>
    changeSubscriptions([[feed.id, { subscribed }]]);
  await setSubscribed(false);
  if (viewIn(currentPath.value).feedId === feed.id) navigate('/feeds', { replace: true });
  offerUndo(t.feeds.unsubscribed(feed.title), () => setSubscribed(true));
}

async function moveFolder(from: string[], to: string[]): Promise<void> {
  const moved = (path: string[]): string[] => [...to, ...path.slice(from.length)];
  const inside = (await readFeeds()).filter((feed) => isWithin(feed.folder, from));
  await changeSubscriptions(inside.map((feed) => [feed.id, { folder: moved(feed.folder) }]));
  const view = viewIn(currentPath.value);
  if (view.folder && isWithin(view.folder, from))
    navigate(listPath({ ...view, folder: moved(view.folder) }), { replace: true });
  offerUndo(t.feeds.folderChanged, () =>
    changeSubscriptions(inside.map(({ id, folder }) => [id, { folder }])),
  );
}

export function feedMenu(feed: Feed): MenuItem[] {
  return [
    { label: t.feeds.rename, icon: Pencil, run: () => rename(feed) },
    { label: t.feeds.move, icon: FolderInput, run: () => attempt(move(feed)) },
    alwaysFullTextAction(feed),
    { label: t.feeds.copyAddress, icon: Copy, run: () => attempt(copyText(feed.url)) },
    { label: t.feeds.unsubscribe, icon: Trash2, danger: true, run: () => attempt(unsubscribe(feed)) },
  ];
}

export function folderMenu(path: string[]): MenuItem[] {
  const renameFolder = (): void =>
    askForText({
      title: t.feeds.renameFolder,
      label: t.feeds.folder,
      initial: formatPath(path),
      hint: t.feeds.folderHint,
      onAnswer: (answer) => moveFolder(path, parsePath(answer)),
    });
  return [
    { label: t.feeds.renameFolder, icon: Pencil, run: renameFolder },
    { label: t.feeds.removeFolder, icon: Trash2, run: () => attempt(moveFolder(path, path.slice(0, -1))) },
  ];
}
