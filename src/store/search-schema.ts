// The search index and its queues. All of it is derived from notes and items, and none of it syncs.
import type { DBSchema } from 'idb';

/** Raise it when the index's layout or its idea of a word changes. An older index is then rebuilt. */
export const INDEX_FORMAT = 1;

/** Notes or items that have changed since the index last read them. */
export interface QueueEntry {
  ids: string[];
  /** `state` when their words are the same. One that the index does not hold yet is read whole either way. */
  change: 'text' | 'state';
}

export interface IndexVersion {
  format: number;
  /** Replaced by every write to the index. */
  revision: string;
}

/**
 * Some documents, whose words are numbered as if they were one long text. Each document has two fields, its title
 * and its body. Only `states` and `times` ever change: an edited document is struck out here and added to a new segment.
 */
export interface Segment {
  id: string;
  documentIds: string[];
  states: Uint16Array;
  times: Float64Array;
  /** The position at which each field starts, and then the position past the last. */
  fieldStarts: Uint32Array;
  /** The first term of each of its blocks. */
  blockStarts: string[];
}

/** A run of a segment's terms, in order, with the positions at which each occurs. */
export interface Block {
  /** One to a line. */
  terms: string;
  /** Where in `positions` each term's part ends. */
  ends: Uint32Array;
  positions: Uint8Array;
}

export interface SearchSchema extends DBSchema {
  // Two queues, so that saving a note never waits for a refresh.
  notesToIndex: { key: number; value: QueueEntry };
  itemsToIndex: { key: number; value: QueueEntry };
  indexVersion: { key: 'current'; value: IndexVersion };
  indexSegments: { key: string; value: Segment };
  indexBlocks: { key: [segmentId: string, number: number]; value: Block };
}
