import { ListTodo, NotebookText, Rss, Search, type IconNode } from 'lucide';
import type { ComponentType } from 'preact';
import { SEARCH_PATH } from '../search/paths';
import { lazy } from '../ui/lazy';
import { t } from '../ui/messages';

export interface Section {
  path: string;
  icon: IconNode;
  name: () => string;
  /** Matches every path that belongs to the section. */
  owns: RegExp;
  /** Its other lists, shown in the sidebar. */
  Tree?: ComponentType;
}

const NoteTree = lazy(async () => (await import('../notes/list/NoteTree')).NoteTree, null);
const FeedTree = lazy(async () => (await import('../feeds/subscriptions/FeedTree')).SidebarFeedTree, null);

/** The app's main destinations, in the order of the bar and of their number keys. */
export const SECTIONS: Section[] = [
  {
    path: '/notes',
    icon: NotebookText,
    name: () => t.app.sections.notes,
    owns: /^\/($|\?|notes\b|activity)/,
    Tree: NoteTree,
  },
  { path: '/tasks', icon: ListTodo, name: () => t.app.sections.tasks, owns: /^\/tasks/ },
  { path: '/feeds', icon: Rss, name: () => t.app.sections.feeds, owns: /^\/(feeds|items)\b/, Tree: FeedTree },
  { path: '/search', icon: Search, name: () => t.app.sections.search, owns: SEARCH_PATH },
];

/** The last that claims the path, because a note or an item opened from a search belongs to the search. */
export const sectionOf = (path: string): Section | undefined =>
  SECTIONS.findLast(({ owns }) => owns.test(path));
