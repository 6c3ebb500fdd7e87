// From a list as it was read to a list as it is stored.
import { grouped } from '../../formats/collections';
import { fieldNamesIn } from '../../formats/list/fields';
import type { ListEntry, ParsedList } from '../../formats/list/model';
import type { Source } from '../../formats/model';
import { withoutTrackingParameters } from '../../formats/tracking';
import type { Feed } from '../../store/feeds';
import { hash } from '../../store/ids';
import { itemPrefix } from '../../store/item-rows';
import type { StoredList } from '../../store/list-schema';
import type { FeedStatus } from '../../store/schema';
import { replaceList, type ListCopy } from '../../store/xml-lists';
import { sortTime, SUMMARY_LENGTH } from '../refresh/ingest';
import { choiceKey, listIdFor } from './kinds';
import { moveMarksOfUnchanged } from './moves';

export type ListContent = Pick<StoredList, 'kind' | 'reload' | 'locate' | 'terms'> & { items: ListEntry[] };

/**
 * Devices must agree on these, and an entry must keep its own when it moves or changes. Entries that share a key
 * are told apart by what else they hold rather than by their order, so that a mark never passes to a neighbour.
 */
function entryKeys({ kind, items }: ListContent): string[] {
  const keyOf = ({ id, title, link }: ListEntry): string =>
    id ?? (kind === 'record-list' ? title : (link ?? title));
  const sharing = grouped(items, keyOf);
  const counts = new Map<string, number>();
  return items.map((entry) => {
    if (sharing.get(keyOf(entry))?.length === 1) return keyOf(entry);
    const values = Object.values(entry.fields).filter((value) => value !== entry.status);
    const key = JSON.stringify([keyOf(entry), entry.section, entry.title, values]);
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return key + count;
  });
}

export function copyOf(feed: Feed, listId: string, content: ListContent, now = Date.now()): ListCopy {
  const { items: parsed, kind, reload, locate, terms } = content;
  const keys = entryKeys(content);
  const isRecords = kind === 'record-list';
  const made = parsed.map((entry, position) => {
    const id = itemPrefix(feed.id) + hash(`${listId} ${keys[position]}`);
    const { title, lines, section, status, thumbnail, link, author, subListTitle, enclosures } = entry;
    const published = entry.published ? Date.parse(entry.published) : null;
    const subListId = link && subListTitle !== null ? listIdFor(feed, link) : null;
    const label = isRecords && entry.id !== title ? entry.id : null;
    const digest = hash(id + JSON.stringify(entry));
    const summary = entry.summary.slice(0, SUMMARY_LENGTH);
    const about = { id, feedId: feed.id, listId, title, summary, author, thumbnail, published };
    return {
      entry: { id, title, lines, section, status, thumbnail, link, label, subListId, digest },
      row: {
        ...about,
        link: link && withoutTrackingParameters(link),
        firstSeen: now,
        time: sortTime(published, now),
        position,
      },
      body: {
        id,
        content: entry.content,
        enclosures,
        ...(kind !== 'results' && { entry: { subListTitle, fields: isRecords ? entry.fields : null } }),
      },
    };
  });
  const entries = made.map(({ entry }) => entry);
  const fieldNames = isRecords ? fieldNamesIn(parsed.map(({ fields }) => fields)) : [];
  const readWith = choiceKey(feed);
  const list = { id: listId, kind, reload, locate, terms, fetchedAt: now, entries, fieldNames, readWith };
  return { feedId: feed.id, list, items: made };
}

/** Few lists name themselves, and several may share a host. */
function nameFrom(address: string): string {
  const { host, pathname } = new URL(address);
  const file = pathname.split('/').findLast(Boolean) ?? '';
  const [name = ''] = new URLSearchParams(file.replace(/\.\w+$/, '').replace(/[+&=]/g, ' ')).keys();
  return [name.charAt(0).toUpperCase() + name.slice(1), host].filter(Boolean).join(' · ');
}

/** Stores a list or sub-list. `status` is the subscription's after this fetch, and counts for its own list only. */
export async function storeList(
  feed: Feed,
  listId: string,
  list: ParsedList,
  { bytes, url, contentType }: Source,
  status: FeedStatus,
): Promise<void> {
  const title = list.title || nameFrom(feed.url);
  const copy = copyOf(feed, listId, list);
  if (list.kind === 'record-list') await moveMarksOfUnchanged(feed, copy, list.items);
  await replaceList({
    ...copy,
    source: list.kind === 'record-list' ? { bytes, url, contentType } : undefined,
    status: listId === feed.id ? { ...status, title, listKind: list.kind, warnings: [] } : undefined,
  });
}
