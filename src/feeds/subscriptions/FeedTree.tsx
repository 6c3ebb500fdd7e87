import { ChevronDown, ChevronRight, List, Rss, Search, TriangleAlert } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { isSearchAddress } from '../../formats/list/search-address';
import type { Feed } from '../../store/feeds';
import { readUnreadCounts } from '../../store/items';
import { useCell } from '../../ui/cell';
import { Icon, IconButton } from '../../ui/Icon';
import { useLongPress } from '../../ui/list/use-long-press';
import { MenuButton, showMenu, type MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { currentPath, href } from '../../ui/navigation';
import { preferences, setPreference } from '../../ui/preferences';
import { useStored } from '../../ui/use-stored';
import { useFeeds } from '../use-feeds';
import { listPath, viewIn, type View } from '../view';
import { feedsIn, folderTree, formatPath, type Folder } from './folders';
import { feedMenu, folderMenu } from './menus';
import '../../ui/tree.css';

type Counts = ReadonlyMap<string, number>;

interface TreeRowProps {
  name: string;
  scope: Omit<View, 'filter'>;
  unread: number;
  menu: () => MenuItem[];
  /** An icon, or a folder's open-and-close button. */
  children: ComponentChildren;
}

function TreeRow({ name, scope, unread, menu, children }: TreeRowProps): VNode {
  const current = viewIn(useCell(currentPath));
  const path = listPath({ ...scope, filter: current.filter });
  const longPress = useLongPress((at) => showMenu(name, menu(), at));
  return (
    <div class="tree-row" {...longPress}>
      {children}
      <a href={href(path)} aria-current={path === listPath(current) ? 'page' : undefined} draggable={false}>
        <bdi class="one-line">{name}</bdi>
        {unread > 0 && (
          <span class="count">
            {unread.toLocaleString()}
            <span class="visually-hidden"> {t.feeds.unreadSuffix}</span>
          </span>
        )}
      </a>
      <MenuButton label={t.common.rowMenu} items={menu} />
    </div>
  );
}

/** A refresh reads every feed again and again, so a row renders only when something that it shows has changed. */
function FeedBranch({ feed, unread }: { feed: Feed; unread: number }): VNode {
  const latest = useRef(feed);
  useLayoutEffect(() => void (latest.current = feed));
  const { id, title } = feed;
  const icon = feed.status.listKind ? List : isSearchAddress(feed.url) ? Search : Rss;
  const isFailing = feed.status.problem !== null;
  return useMemo(
    () => (
      <li>
        <TreeRow name={title} scope={{ feedId: id }} unread={unread} menu={() => feedMenu(latest.current)}>
          <span class={isFailing ? 'tree-icon problem' : 'tree-icon'}>
            {isFailing ? <Icon icon={TriangleAlert} label={t.feeds.failing} /> : <Icon icon={icon} />}
          </span>
        </TreeRow>
      </li>
    ),
    [id, title, unread, isFailing, icon],
  );
}

function FolderBranch({ folder, counts }: { folder: Folder; counts: Counts }): VNode {
  const { closedFolders } = useCell(preferences);
  const key = formatPath(folder.path);
  const name = folder.path.at(-1) ?? '';
  const isOpen = !closedFolders.includes(key);
  const toggle = (): void =>
    setPreference(
      'closedFolders',
      isOpen ? [...closedFolders, key] : closedFolders.filter((other) => other !== key),
    );
  const unread = feedsIn(folder).reduce((sum, { id }) => sum + (counts.get(id) ?? 0), 0);
  return (
    <li class="tree-folder">
      <TreeRow
        name={name}
        scope={{ folder: folder.path }}
        unread={unread}
        menu={() => folderMenu(folder.path)}
      >
        <IconButton
          class="tree-icon"
          icon={isOpen ? ChevronDown : ChevronRight}
          label={t.feeds.toggleFolder(name)}
          aria-expanded={isOpen}
          onClick={toggle}
        />
      </TreeRow>
      {isOpen && <Branches folder={folder} counts={counts} />}
    </li>
  );
}

function Branches({ folder, counts }: { folder: Folder; counts: Counts }): VNode {
  return (
    <ul>
      {folder.folders.map((child) => (
        <FolderBranch key={formatPath(child.path)} folder={child} counts={counts} />
      ))}
      {folder.feeds.map((feed) => (
        <FeedBranch key={feed.id} feed={feed} unread={counts.get(feed.id) ?? 0} />
      ))}
    </ul>
  );
}

/** Folders and feeds with their unread counts: in the sidebar, or on a screen of their own where there is none. */
export function FeedTree(): VNode | null {
  const feeds = useFeeds();
  const counts = useStored(readUnreadCounts, 'items');
  const tree = useMemo(() => folderTree(feeds ?? []), [feeds]);
  if (!feeds?.some((feed) => feed.subscribed) || !counts) return null;
  return (
    <section class="tree" aria-label={t.feeds.subscriptions}>
      <Branches folder={tree} counts={counts} />
    </section>
  );
}

/** Nothing while the screen beside it is the tree itself. */
export function SidebarFeedTree(): VNode | null {
  return useCell(currentPath).startsWith('/feeds/subscriptions') ? null : <FeedTree />;
}
