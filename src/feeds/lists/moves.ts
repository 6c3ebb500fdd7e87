// When a record comes to have another id, its mark, star and notes go with it.
import { grouped } from '../../formats/collections';
import type { ListEntry } from '../../formats/list/model';
import { readXmlList } from '../../formats/list/read';
import type { Feed } from '../../store/feeds';
import { setItemState } from '../../store/items';
import { readFeedStates, readListSource, readStoredList, type ListCopy } from '../../store/xml-lists';

export type Move = [from: string, to: string];

export async function moveMarks({ feedId, list }: ListCopy, all: Move[]): Promise<void> {
  const states = await readFeedStates(feedId);
  const moves = all.flatMap(([from, id]) => {
    const old = states.get(from);
    return old && from !== id ? [{ id, old }] : [];
  });
  for (const { id, old } of moves) {
    const current = states.get(id);
    // Another device may have moved the mark already, and it may have changed since.
    const isMarkNewer = (old.stamps.done ?? 0) > (current?.stamps.done ?? 0);
    const formerIds = [...new Set([old.id, ...(old.formerIds ?? []), ...(current?.formerIds ?? [])])];
    await setItemState([id], {
      ...(isMarkNewer && { done: old.done }),
      ...(old.starred && { starred: true }),
      ...(old.clipped && { clipped: true, formerIds: formerIds.filter((former) => former !== id) }),
    });
  }
  // A star would keep the record under its old id as well.
  const inUse = new Set(list.entries.map(({ id }) => id));
  const unstarred = moves.flatMap(({ old }) => (old.starred && !inUse.has(old.id) ? old.id : []));
  await setItemState(unstarred, { starred: false });
}

const contentOf = ({ fields, status }: ListEntry): string =>
  JSON.stringify(Object.entries(fields).filter(([, value]) => value && value !== status));

/** By their content, the ids that `others` lack. */
function idsByContent(ids: string[], records: ListEntry[], others: string[]): Map<string, { id: string }[]> {
  const shared = new Set(others);
  const own = records.flatMap((record, position) => {
    const id = ids[position];
    return id === undefined || shared.has(id) ? [] : { id, content: contentOf(record) };
  });
  return grouped(own, ({ content }) => content);
}

/**
 * A fetch changes the id of a record that is itself unchanged when a namesake comes or goes, or when the field that
 * told records apart stops doing so.
 */
export async function moveMarksOfUnchanged(feed: Feed, copy: ListCopy, records: ListEntry[]): Promise<void> {
  const ids = copy.list.entries.map(({ id }) => id);
  const before = (await readStoredList(copy.list.id))?.entries.map(({ id }) => id) ?? [];
  const [states, inUse] = [await readFeedStates(feed.id), new Set(ids)];
  const source =
    before.some((id) => states.has(id) && !inUse.has(id)) && (await readListSource(copy.list.id));
  if (!source) return;
  const arrived = idsByContent(ids, records, before);
  const moves = [...idsByContent(before, readXmlList(source, feed).items, ids)].flatMap(
    ([content, gone]): Move[] => {
      const [from, to, ...alike] = [...gone, ...(arrived.get(content) ?? [])];
      return from && to && gone.length === 1 && alike.length === 0 ? [[from.id, to.id]] : [];
    },
  );
  await moveMarks(copy, moves);
}
