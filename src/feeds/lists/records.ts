// The worker's side of record lists: reading one with other fields, and exporting it.
import { readXmlList } from '../../formats/list/read';
import { markedStatus, statusWords } from '../../formats/list/status';
import { writeRecordList } from '../../formats/list/write';
import type { Source } from '../../formats/model';
import { readFeedById, type Feed } from '../../store/feeds';
import { feedIdOf } from '../../store/item-rows';
import type { StoredList } from '../../store/list-schema';
import { readFeedStates, readListSource, readStoredList, replaceList } from '../../store/xml-lists';
import { choiceKey } from './kinds';
import { moveMarks } from './moves';
import { copyOf } from './store-list';

interface WholeList {
  feed: Feed;
  list: StoredList;
  source: Source;
}

async function readWhole(listId: string): Promise<WholeList | null> {
  const feedId = listId.includes('-') ? feedIdOf(listId) : listId;
  const [feed, list, source] = await Promise.all([
    readFeedById(feedId),
    readStoredList(listId),
    readListSource(listId),
  ]);
  return list?.kind === 'record-list' && source ? { feed, list, source } : null;
}

/** Reads the stored copy again if the choice of fields has changed. Marks and notes move to the new ids. */
export async function applyFieldChoice(listId: string): Promise<void> {
  const whole = await readWhole(listId);
  if (!whole || whole.list.readWith === choiceKey(whole.feed)) return;
  const { feed, list, source } = whole;
  const copy = copyOf(feed, listId, readXmlList(source, feed), list.fetchedAt);
  await moveMarks(
    copy,
    copy.list.entries.map(({ id }, position) => [list.entries[position]?.id ?? '', id]),
  );
  await replaceList(copy);
}

/** Null when no record list is stored under the id. */
export async function exportRecordList(listId: string): Promise<string | null> {
  const whole = await readWhole(listId);
  if (!whole) return null;
  const words = statusWords(whole.list.entries.map(({ status }) => status));
  const states = await readFeedStates(whole.feed.id);
  const changed = new Map<number, string>();
  for (const [position, { id, status }] of whole.list.entries.entries()) {
    const marked = markedStatus(status, states.get(id)?.done, words);
    if (marked && marked !== status) changed.set(position, marked);
  }
  return writeRecordList(whole.source, changed);
}
