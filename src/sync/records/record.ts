import type { Receipt } from '../../store/sync-schema';

/** One thing in the library as it travels, to the server or into a backup. */
export interface LibraryRecord {
  id: string;
  /** JSON. */
  value: unknown;
  bytes?: Uint8Array;
}

export interface OutgoingRecord extends LibraryRecord {
  /** It holds only what has changed, so it adds to the server's copy and does not replace it. */
  isPartial?: boolean;
  /** To be stored once the server has the record. */
  receipt?: Receipt;
}

/** The browser has lost the bytes of a stored file. */
export class UnreadableFile extends Error {}

/** How one kind of record is read out of the store and merged into it. */
export interface RecordHandler {
  allIds(): Promise<string[]>;
  /** Null when there is nothing to send. Without `mayBePartial`, the record is always whole. */
  read(id: string, options?: { mayBePartial: boolean }): Promise<OutgoingRecord | null>;
  /** Whether the record now only says that the thing is gone, and so frees room on the server. */
  isErased?(id: string): Promise<boolean>;
  /**
   * Merging is idempotent and the order never matters. Whatever this device has that a record lacks is queued
   * to be sent. It throws, having stored nothing unsound, when a record is not what it should be.
   */
  merge(records: LibraryRecord[]): Promise<void>;
}
