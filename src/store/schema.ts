import type { Fields, ParsedList } from '../formats/list/model';
import type { Enclosure, FeedWarning } from '../formats/model';
import type { FetchProblem } from './fetch-problem';
import type { Listed, ListKey } from './list-keys';
import type { ListSchema } from './list-schema';
import type { NoteSchema } from './note-schema';
import type { OfflineSchema } from './offline-schema';
import type { SearchSchema } from './search-schema';
import type { Stamped } from './stamps';
import type { SyncSchema } from './sync-schema';

/** The reader's choices about a feed. An unsubscribed feed stays as its own tombstone. */
export type Subscription = Stamped<{
  url: string;
  subscribed: boolean;
  /** The reader's own name for the feed, in place of the publisher's. */
  customTitle: string | null;
  folder: string[];
  /** Fetch the page of each new item, for a feed that carries only summaries. */
  wantsFullText?: boolean;
  /** Of a record list: the fields that name and identify a record. */
  titleField?: string | null;
  idField?: string | null;
  /** Of an item list: the query parameters that carry coordinates. */
  latitudeName?: string | null;
  longitudeName?: string | null;
}>;

/** What this device has learned by fetching a feed. */
export interface FeedStatus {
  id: string;
  title: string;
  siteUrl: string | null;
  language: string | null;
  etag: string | null;
  lastModified: string | null;
  checkedAt: number | null;
  succeededAt: number | null;
  /** When the whole feed was last fetched, rather than a "not modified". */
  downloadedAt: number | null;
  /** Failures in a row. */
  failures: number;
  /** The publisher asked not to be contacted before this time. */
  retryAt: number | null;
  problem: FetchProblem | null;
  warnings: FeedWarning[];
  /** Set when the address gives an XML list and not a feed. */
  listKind?: ParsedList['kind'];
}

export interface ItemRow extends Listed {
  feedId: string;
  /** The XML list or search results that it came in. Such an item is in no feed's lists, and never unread. */
  listId?: string;
  title: string;
  summary: string;
  author: string | null;
  link: string | null;
  /** A saved address was typed without its scheme, so HTTP is tried if HTTPS fails. */
  isSchemeGuessed?: boolean;
  thumbnail: string | null;
  published: number | null;
  firstSeen: number;
  /** What lists sort by: the date of publication when it is believable, or else `firstSeen`. */
  time: number;
  /** The item's place in the feed when first seen, which orders items of the same time. */
  position: number;
  /** Unsubscribed or no longer saved. The row waits for Undo or the clean-up, and is listed only if starred. */
  orphaned: boolean;
  /** Copies of the item's state, so that a list needs one read. */
  read: boolean;
  starred: boolean;
  muted: boolean;
}

export interface ItemBody {
  id: string;
  /** The publisher's HTML, sanitised each time it is shown. */
  content: string;
  enclosures: Enclosure[];
  /** Of an entry of an XML list. Only a record has fields. */
  entry?: { fields: Fields | null; subListTitle: string | null };
}

/** A field that a rule has set has no stamp, so whatever the reader sets on any device outranks it. */
export type ItemState = Stamped<{
  read: boolean;
  starred: boolean;
  muted: boolean;
  /** A note quotes it, so the clean-up keeps it. */
  clipped: boolean;
  /** A page saved for later. False is the tombstone of one that was removed. */
  saved: boolean;
  /** The reader's mark on a record. Null leaves it to the publisher's status. */
  done?: boolean | null;
  /** What a record's id was under another choice of id field. Its notes still name those. */
  formerIds?: string[];
}>;

/** Mutes or stars arriving items that meet all its conditions. An empty condition is always met. */
export type Rule = Stamped<{
  action: 'mute' | 'star';
  /** Words or phrases, of which the item must have one. */
  words: string[];
  /** Whether the words count in the item's text too, or only in its title. */
  searchesText: boolean;
  authors: string[];
  feedId: string | null;
  deleted: boolean;
}>;

/** Hashes by which an item is known again, even after its row and body are cleaned up. */
export interface Sighting {
  id: string;
  /** Of the guid, or failing that the link. An item with neither has a fixed one. */
  key: string;
  link: string;
  title: string;
  date: string;
  content: string;
}

export interface Schema extends ListSchema, NoteSchema, SyncSchema, OfflineSchema, SearchSchema {
  subscriptions: { key: string; value: Subscription };
  feedStatus: { key: string; value: FeedStatus };
  items: { key: string; value: ItemRow; indexes: { lists: ListKey } };
  itemBodies: { key: string; value: ItemBody };
  itemStates: { key: string; value: ItemState };
  sightings: { key: string; value: Sighting };
  rules: { key: string; value: Rule };
  /** The lengths of each feed's two lists, by feed id. Counting a long list would hold up every write. */
  itemCounts: { key: string; value: number };
  unreadCounts: { key: string; value: number };
  settings: { key: string; value: unknown };
}
