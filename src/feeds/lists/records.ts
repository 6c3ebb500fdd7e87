// The worker's side of record lists: reading one with other fields, and exporting it.
import { readXmlList } from '../../formats/list/read';
import { markedStatus, statusWords } from '../../formats/list/status';
import { writeRecordList } from '../../formats/list/write';
import type { Source } from '../../formats/model';
import { readFeedById, type Feed } from '../../store/feeds';
import { feedIdOf } from '../../store/item-rows';
import { setItemState } from '../../store/items';
import type { StoredList } from '../../store/list-schema';
import type { ItemState } from '../../store/schema';
import { readFeedStates, readListSource, readStoredList, replaceList } from '../../store/xml-lists';
import { choiceKey } from './kinds';
import { copyOf } from './store-list';

interface WholeList {
  feed: Feed;
  list: StoredList;
  source: Source;
  states: Map<string, ItemState>;
}

async function readWhole(listId: string): Promise<WholeList | null> {
  const feedId = listId.includes('-') ? feedIdOf(listId) : listId;
  const [feed, list, source, states] = await Promise.all([
    readFeedById(feedId),
    readStoredList(listId),
    readListSource(listId),
    readFeedStates(feedId),
  ]);
  return list?.kind === 'record-list' && source ? { feed, list, source, states } : null;
}

/** Reads the stored copy again if the choice of fields has changed. Marks and notes move to the new ids. */
export async function applyFieldChoice(listId: string): Promise<void> {
  const whole = await readWhole(listId);
  if (!whole || whole.list.readWith === choiceKey(whole.feed)) return;
  const { feed, list, source, states } = whole;
  const copy = copyOf(feed, listId, readXmlList(source, feed), list.fetchedAt);
  const moves = copy.list.entries.flatMap(({ id }, position) => {
    const old = states.get(list.entries[position]?.id ?? '');
    return old && old.id !== id ? [{ id, old }] : [];
  });
  for (const { id, old } of moves) {
    const current = states.get(id);
    // The device that made the choice may have moved the mark already, and it may have changed since.
    const isMarkNewer = (old.stamps.done ?? 0) > (current?.stamps.done ?? 0);
    const formerIds = [...new Set([old.id, ...(old.formerIds ?? []), ...(current?.formerIds ?? [])])];
    await setItemState([id], {
      ...(isMarkNewer && { done: old.done }),
      ...(old.starred && { starred: true }),
      ...(old.clipped && { clipped: true, formerIds: formerIds.filter((former) => former !== id) }),
    });
  }
  // A star would keep the record under its old id as well.
  const inUse = new Set(copy.list.entries.map(({ id }) => id));
  const unstarred = moves.flatMap(({ old }) => (old.starred && !inUse.has(old.id) ? old.id : []));
  await setItemState(unstarred, { starred: false });
  await replaceList(copy);
}

/** Null when no record list is stored under the id. */
export async function exportRecordList(listId: string): Promise<string | null> {
  const whole = await readWhole(listId);
  if (!whole) return null;
  const words = statusWords(whole.list.entries.map(({ status }) => status));
  const changed = new Map<number, string>();
  for (const [position, { id, status }] of whole.list.entries.entries()) {
    const marked = markedStatus(status, whole.states.get(id)?.done, words);
    if (marked && marked !== status) changed.set(position, marked);
  }
  return writeRecordList(whole.source, changed);
}
