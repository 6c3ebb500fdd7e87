// The names of the lists that notes are filed in, and the look-ups that go through them.
import { compareNames } from '../formats/collections';
import { linkTextFor } from '../formats/link-text';
import { database } from './database';
import { listRange } from './lists';
import type { Shelf } from './note-schema';
import { askForEach } from './paging';
import type { Settings } from './settings';

export type NoteOrder = Settings['noteOrder'];
export const NOTE_ORDERS: readonly NoteOrder[] = ['edited', 'created', 'title'];

/** Names and tags match whatever their case and spacing, and without the characters that end a link. */
export function nameKey(name: string): string {
  return linkTextFor(name.normalize().toLowerCase());
}

/** In the `notes` store: true at once after an edit. */
export const ROW_LISTS = {
  shelf: (shelf: Shelf, order: NoteOrder): string => (shelf === 'trash' ? shelf : `${shelf}:${order}`),
  named: (name: string): string => `name:${nameKey(name)}`,
  taskInbox: 'inbox',
};

/** In the `noteFacts` store: true once the note is settled. */
export const FACT_LISTS = {
  tagged: (tag: string, order: NoteOrder): string => `tag:${order}:${nameKey(tag)}`,
  /** Keyed by tag and then by its spelling, so that it can be walked a tag at a time. */
  tags: 'tags',
  formerlyNamed: (name: string): string => `was:${nameKey(name)}`,
  linkingTo: (name: string): string => `link:${nameKey(name)}`,
  quoting: (itemId: string): string => `clip:${itemId}`,
  using: (attachmentId: string): string => `file:${attachmentId}`,
  withTasks: 'tasks',
  discarded: 'discarded',
};

/** Those of the items that a note quotes. An item stays `clipped` after its last note has gone. */
export async function quotedAmong(itemIds: string[]): Promise<Set<string>> {
  const notes = await askForEach('noteFacts', itemIds, (store, id) =>
    store.index('lists').getKey(listRange(FACT_LISTS.quoting(id))),
  );
  return new Set(itemIds.filter((_, index) => notes[index] !== undefined));
}

/** Every tag in use, once each, in order. */
export async function readTags(): Promise<string[]> {
  const { store } = (await database()).transaction('noteFacts');
  const tags: string[] = [];
  let cursor = await store.index('lists').openKeyCursor(listRange(FACT_LISTS.tags));
  while (cursor) {
    const [, key = '', spelling] = cursor.key;
    tags.push(String(spelling));
    cursor = await cursor.continue([FACT_LISTS.tags, `${key}\0`]);
  }
  return tags.sort(compareNames);
}
