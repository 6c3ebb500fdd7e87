// A stored list with the reader's marks laid over it.
import { isClosed, markedStatus, statusWords } from '../../formats/list/status';
import { readItemBody, readItemRow, setItemState } from '../../store/items';
import type { EntrySummary, StoredList } from '../../store/list-schema';
import { quotedAmong } from '../../store/note-lists';
import type { ItemState } from '../../store/schema';
import { readFeedStates, readStoredList } from '../../store/xml-lists';
import { t } from '../../ui/messages';
import type { View } from '../view';

export interface ShownEntry extends EntrySummary {
  /** With the reader's mark. `status` stays the publisher's. */
  shownStatus: string | null;
  isDone: boolean;
  hasNote: boolean;
}

export interface ListFilter {
  /** What stands for it in the address. */
  key: string;
  name: string;
  count: number;
}

export interface ShownList extends StoredList {
  /** Those that pass the view's filter. */
  entries: ShownEntry[];
  total: number;
  filters: ListFilter[];
}

function filtersOf({ section, shownStatus }: ShownEntry): Omit<ListFilter, 'count'>[] {
  return [
    ...(shownStatus ? [{ key: `status:${shownStatus.toLowerCase()}`, name: shownStatus }] : []),
    ...(section ? [{ key: `section:${section}`, name: section }] : []),
  ];
}

/** A note may quote a record under an id that it had before. */
const clippedIds = (state?: ItemState): string[] =>
  state?.clipped ? [state.id, ...(state.formerIds ?? [])] : [];

export async function readMarkedList(
  feedId: string,
  listId: string,
  only?: string,
): Promise<ShownList | null> {
  const list = await readStoredList(listId);
  if (!list) return null;
  const states = await readFeedStates(feedId);
  const quoted = await quotedAmong(list.entries.flatMap(({ id }) => clippedIds(states.get(id))));
  const words = statusWords(list.entries.map(({ status }) => status));
  const hasStatuses = list.entries.some(({ status }) => status);
  const hasMarks = list.entries.some(({ id }) => states.get(id)?.done);
  const all = list.entries.map((entry): ShownEntry => {
    const state = states.get(entry.id);
    const status = markedStatus(entry.status, state?.done, words);
    const isDone = isClosed(status);
    const ours = isDone ? t.lists.done : t.lists.notDone;
    return {
      ...entry,
      isDone,
      shownStatus: !hasStatuses && hasMarks ? ours : status,
      hasNote: clippedIds(state).some((id) => quoted.has(id)),
    };
  });
  const filters = new Map<string, ListFilter>();
  for (const filter of list.kind === 'record-list' ? all.flatMap(filtersOf) : []) {
    filters.set(filter.key, { ...filter, count: (filters.get(filter.key)?.count ?? 0) + 1 });
  }
  return {
    ...list,
    entries: only ? all.filter((entry) => filtersOf(entry).some(({ key }) => key === only)) : all,
    total: all.length,
    // Statuses before sections.
    filters: [...filters.values()].toSorted(
      (a, b) => Number(b.key.startsWith('status')) - Number(a.key.startsWith('status')),
    ),
  };
}

export interface SubListLink {
  listId: string;
  url: string;
  title: string;
}

/** Where an entry leads. Null when the entry is gone, or opens no list. */
export async function readSubListLink(entryId: string): Promise<SubListLink | null> {
  const [row, body] = await Promise.all([readItemRow(entryId), readItemBody(entryId)]);
  const parent = row?.listId ? await readStoredList(row.listId) : null;
  const entry = parent?.entries.find(({ id }) => id === entryId);
  if (!entry?.subListId || !entry.link) return null;
  return { listId: entry.subListId, url: entry.link, title: body?.entry?.subListTitle ?? entry.title };
}

/** Null when the view is not of a stored list. */
export async function readShownList({ feedId, via, only }: View): Promise<ShownList | null> {
  const listId = via ? (await readSubListLink(via))?.listId : feedId;
  return feedId && listId ? readMarkedList(feedId, listId, only) : null;
}

/** A mark that agrees with the publisher is dropped, so that the publisher's next change shows. */
export function toggleDone({ id, status, isDone }: ShownEntry): Promise<void> {
  return setItemState([id], { done: isDone === isClosed(status) ? !isDone : null });
}
