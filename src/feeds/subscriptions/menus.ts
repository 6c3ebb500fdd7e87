import { Copy, FileDown, FileUp, FolderInput, Link, ListFilter, Pencil, Trash2 } from 'lucide';
import { changeSubscriptions, readFeeds, type Feed } from '../../store/feeds';
import { askForText } from '../../ui/ask';
import type { MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { navigate } from '../../ui/navigation';
import { copyText } from '../../ui/sharing';
import { attempt } from '../../ui/toast';
import { isFromFile, isListLike } from '../lists/kinds';
import { pickNewerFile } from '../lists/pick-file';
import { exportSubscriptions, pickAndImport } from '../opml/actions';
import { alwaysFullTextAction } from '../pages/always';
import { moveFolder, unsubscribe } from './actions';
import { showChangeAddress } from './ChangeAddressDialog';
import { foldersIn, folderTree, formatPath, parsePath } from './folders';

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

/** What concerns all feeds at once. */
export function libraryMenu(): MenuItem[] {
  return [
    { label: t.rules.name, icon: ListFilter, run: () => navigate('/feeds/rules') },
    { label: t.opml.import, icon: FileDown, run: () => attempt(pickAndImport()) },
    { label: t.opml.export, icon: FileUp, run: () => attempt(exportSubscriptions()) },
  ];
}

export function feedMenu(feed: Feed): MenuItem[] {
  return [
    { label: t.feeds.rename, icon: Pencil, run: () => rename(feed) },
    { label: t.feeds.move, icon: FolderInput, run: () => attempt(move(feed)) },
    ...(isListLike(feed) ? [] : [alwaysFullTextAction(feed)]),
    ...(isFromFile(feed)
      ? [{ label: t.lists.openNewerFile, icon: FileDown, run: () => attempt(pickNewerFile(feed.id)) }]
      : [
          { label: t.feeds.copyAddress, icon: Copy, run: () => attempt(copyText(feed.url)) },
          { label: t.feeds.changeAddress, icon: Link, run: () => showChangeAddress(feed) },
        ]),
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
