// There can be hundreds of rows, and a refresh changes a few counts every second. So each row follows its own count
// and whether it is the current one, and the tree renders again only when its shape changes.
import { ChevronDown, ChevronRight, List, Rss, Search, TriangleAlert } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { isSearchAddress } from '../../formats/list/search-address';
import type { Feed } from '../../store/feeds';
import { useCellPart } from '../../ui/cell';
import { Icon, IconButton } from '../../ui/Icon';
import { useLongPress } from '../../ui/list/use-long-press';
import { memo } from '../../ui/memo';
import { MenuButton, showMenu, type MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { currentPath } from '../../ui/navigation';
import { preferences, setPreference } from '../../ui/preferences';
import { useSharedPart } from '../../ui/shared-read';
import { TreeLink } from '../../ui/TreeLink';
import { allFeeds, unreadCounts } from '../library';
import { listPath, viewIn, type View } from '../view';
import { feedsIn, folderTree, formatPath, type Folder } from './folders';
import { feedMenu, folderMenu } from './menus';
import '../../ui/tree.css';

function UnreadCount({ feeds }: { feeds: Feed[] }): VNode | null {
  const unread = useSharedPart(unreadCounts, (counts) =>
    feeds.reduce((sum, { id }) => sum + (counts.get(id) ?? 0), 0),
  );
  if (!unread) return null;
  return (
    <span class="count">
      {unread.toLocaleString()}
      <span class="visually-hidden"> {t.feeds.unreadSuffix}</span>
    </span>
  );
}

let shown = { path: '', list: '' };

/** A list counts as the current one while any of its sub-lists or items is open. Every row asks. */
function currentListIn(path: string): string {
  if (path !== shown.path) {
    const { filter, feedId, folder } = viewIn(path);
    shown = { path, list: listPath({ filter, feedId, folder }) };
  }
  return shown.list;
}

interface TreeRowProps {
  name: string;
  view: View;
  feeds: Feed[];
  menu: () => MenuItem[];
  /** An icon, or a folder's open-and-close button. */
  children: ComponentChildren;
}

function TreeRow({ name, view, feeds, menu, children }: TreeRowProps): VNode {
  const path = listPath(view);
  const isCurrent = useCellPart(currentPath, (now) => currentListIn(now) === path);
  const longPress = useLongPress((at) => showMenu(name, menu(), at));
  return (
    <div class="tree-row" {...longPress}>
      {children}
      <TreeLink path={path} name={name} isCurrent={isCurrent}>
        <UnreadCount feeds={feeds} />
      </TreeLink>
      <MenuButton label={t.common.rowMenu} items={menu} />
    </div>
  );
}

function FeedBranch({ feed, filter }: { feed: Feed; filter: View['filter'] }): VNode {
  const icon = feed.status.listKind ? List : isSearchAddress(feed.url) ? Search : Rss;
  const isFailing = feed.status.problem !== null;
  const view = { filter, feedId: feed.id };
  const menu = (): MenuItem[] => feedMenu(allFeeds.value?.find(({ id }) => id === feed.id) ?? feed);
  return (
    <li>
      <TreeRow name={feed.title} view={view} feeds={[feed]} menu={menu}>
        <span class={isFailing ? 'tree-icon problem' : 'tree-icon'}>
          {isFailing ? <Icon icon={TriangleAlert} label={t.feeds.failing} /> : <Icon icon={icon} />}
        </span>
      </TreeRow>
    </li>
  );
}

/** Its own row, and those that show under it. */
function rowsOf(folder: Folder, closedFolders: string[]): number {
  if (closedFolders.includes(formatPath(folder.path))) return 1;
  return folder.folders.reduce((sum, child) => sum + rowsOf(child, closedFolders), 1 + folder.feeds.length);
}

function FolderBranch({ folder, filter }: { folder: Folder; filter: View['filter'] }): VNode {
  const key = formatPath(folder.path);
  const name = folder.path.at(-1) ?? '';
  const rows = useCellPart(preferences, ({ closedFolders }) => rowsOf(folder, closedFolders));
  // No folder is empty.
  const isOpen = rows > 1;
  const toggle = (): void => {
    const others = preferences.value.closedFolders.filter((other) => other !== key);
    setPreference('closedFolders', isOpen ? [...others, key] : others);
  };
  const view = { filter, folder: folder.path };
  return (
    <li class="tree-folder" style={{ '--rows': rows }}>
      <TreeRow name={name} view={view} feeds={feedsIn(folder)} menu={() => folderMenu(folder.path)}>
        <IconButton
          class="tree-icon"
          icon={isOpen ? ChevronDown : ChevronRight}
          label={t.feeds.toggleFolder(name)}
          aria-expanded={isOpen}
          onClick={toggle}
        />
      </TreeRow>
      {isOpen && <Branches folder={folder} filter={filter} />}
    </li>
  );
}

function Branches({ folder, filter }: { folder: Folder; filter: View['filter'] }): VNode {
  return (
    <ul>
      {folder.folders.map((child) => (
        <FolderBranch key={formatPath(child.path)} folder={child} filter={filter} />
      ))}
      {folder.feeds.map((feed) => (
        <FeedBranch key={feed.id} feed={feed} filter={filter} />
      ))}
    </ul>
  );
}

/** All that the tree shows of the feeds. Empty when there are none. */
function shapeOf(feeds: Feed[]): string {
  return feeds
    .filter(({ subscribed }) => subscribed)
    .map(({ id, title, url, folder, status }) =>
      JSON.stringify([id, title, url, folder, status.listKind, !status.problem]),
    )
    .join();
}

/** Folders and feeds with their unread counts: in the sidebar, or on a screen of their own where there is none. */
export const FeedTree = memo(function Tree(): VNode | null {
  const shape = useSharedPart(allFeeds, shapeOf);
  const filter = useCellPart(currentPath, (path) => viewIn(path).filter);
  if (!shape) return null;
  return (
    <section class="tree" aria-label={t.feeds.subscriptions}>
      <Branches folder={folderTree(allFeeds.value ?? [])} filter={filter} />
    </section>
  );
});

/** Nothing while the screen beside it is the tree itself. */
export function SidebarFeedTree(): VNode | null {
  return useCellPart(currentPath, (path) => path.startsWith('/feeds/subscriptions')) ? null : <FeedTree />;
}
