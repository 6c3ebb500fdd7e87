import { NotebookText, Rss, type IconNode } from 'lucide';
import { t } from '../ui/messages';

export interface Section {
  path: string;
  icon: IconNode;
  name: () => string;
  /** Matches every path that belongs to the section. */
  owns: RegExp;
}

/** The app's main destinations, in the order of the bar and of their number keys. */
export const SECTIONS: Section[] = [
  { path: '/notes', icon: NotebookText, name: () => t.notes.name, owns: /^\/($|\?|notes\b)/ },
  { path: '/feeds', icon: Rss, name: () => t.feeds.name, owns: /^\/(feeds|items)\b/ },
];
