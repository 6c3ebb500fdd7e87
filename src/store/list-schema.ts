import type { ListEntry, ParsedList } from '../formats/list/model';
import type { Source } from '../formats/model';

/** What a list's screen shows of an entry. The entry is also an item, under the same id. */
export interface EntrySummary extends Pick<
  ListEntry,
  'title' | 'lines' | 'section' | 'status' | 'thumbnail' | 'link'
> {
  id: string;
  /** The publisher's id of a record. */
  label: string | null;
  /** The list that its link opens. */
  subListId: string | null;
  /** Of all that is stored about it, so that a refresh rewrites only what has changed. */
  digest: string;
}

/** This device's copy of a list, a sub-list, or the last results of a search feed. */
export interface StoredList extends Pick<ParsedList, 'reload' | 'locate'> {
  /** The subscription's id, and for a sub-list an id that starts with it. */
  id: string;
  kind: ParsedList['kind'] | 'results';
  fetchedAt: number;
  entries: EntrySummary[];
  /** The location switch. */
  sendsLocation: boolean;
  fieldNames: string[];
  /** The choice of fields that it was read with. */
  readWith: string;
  /** What was searched for. */
  terms?: string;
}

export interface ListSchema {
  xmlLists: { key: string; value: StoredList };
  /** A record list as it came, by its id: for the export, and for reading it with other fields. */
  xmlListSources: { key: string; value: Source };
}
