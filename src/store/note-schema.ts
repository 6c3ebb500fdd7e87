import type { DBSchema } from 'idb';
import type { Listed, ListKey } from './list-keys';

/** `blank` and `erased` notes are in no list. An `erased` one only waits for its Undo to pass. */
export type Shelf = 'notes' | 'archive' | 'trash' | 'blank' | 'erased';

/** What lists need of a note. All but `edited` is derived from the note's Yjs document. */
export interface NoteRow extends Listed {
  title: string;
  snippet: string;
  created: number;
  edited: number;
  shelf: Shelf;
  pinned: boolean;
  /** Those given in the tag field. The ones written in the text show there. */
  tags: string[];
}

export interface NoteUpdate {
  noteId: string;
  update: Uint8Array;
}

export interface Task {
  /** The Yjs id of its checkbox, which stays the same wherever edits move the line. */
  id: string;
  text: string;
  /** A calendar day, as YYYY-MM-DD. */
  due: string | null;
  /** Its own time if it was entered as a new task, and otherwise its note's. */
  created: number;
  hasOwnTime: boolean;
}

/** A passage of an article that a note quotes. */
export interface Clip {
  itemId: string;
  /** Empty for a note about the whole item. */
  passage: string;
  /** Roughly where in the article's text it starts, to choose among repeats. */
  offset: number;
}

/** What takes a pass over a note's whole text to find. It is written when the note is settled. */
export interface NoteFacts extends Listed {
  title: string;
  tags: string[];
  openTasks: Task[];
  clips: (Clip & { id: string })[];
  /** Since when this device has known the note as trashed or blank. Another device's clock has no say. */
  discardedAt: number | null;
}

/** The text that a note had until an edit, and when that text was last edited. */
export interface NoteVersion {
  noteId: string;
  time: number;
  title: string;
  body: string;
}

/** It never changes once stored. */
export interface Attachment {
  id: string;
  /** The note that it was added to, with which it is erased unless another note uses it. */
  noteId: string;
  name: string;
  blob: Blob;
}

export type ActivityKind = 'made' | 'edited' | 'deleted' | 'clipped' | 'refreshed' | 'imported' | 'synced';

export interface Activity extends Listed {
  time: number;
  kind: ActivityKind;
  /** The note, feed or file concerned, or empty. */
  title: string;
  /** The route to it, if it has one. */
  path: string | null;
  count?: number;
}

export interface NoteSchema extends DBSchema {
  notes: { key: string; value: NoteRow; indexes: { lists: ListKey } };
  noteUpdates: { key: number; value: NoteUpdate; indexes: { noteId: string } };
  /** Notes edited since their row and facts were last derived from all their updates. */
  unsettledNotes: { key: string; value: true };
  /** Tombstones: the Yjs state vector that each note had when it was erased. */
  erasedNotes: { key: string; value: Uint8Array };
  noteFacts: { key: string; value: NoteFacts; indexes: { lists: ListKey } };
  noteVersions: { key: [noteId: string, time: number]; value: NoteVersion };
  attachments: { key: string; value: Attachment; indexes: { noteId: string } };
  activity: { key: string; value: Activity; indexes: { lists: ListKey } };
  /** What other apps have shared, until the reader says what to do with it. */
  shares: { key: number; value: { title: string; text: string; url: string; files: File[] } };
}
