import type { LibraryRecord } from '../../sync/records/record';
import type { Outcome } from './report';

/** Reads an attachment's bytes out of the backup, or says why it cannot. */
export type ReadFile = (attachmentId: string) => Promise<Blob | 'missing' | 'damaged'>;

/** How one kind of record goes into a backup and comes back. */
export interface Section {
  allIds(): Promise<string[]>;
  /** Null for what has gone since it was listed. `file` goes into the zip beside the record. */
  read(id: string): Promise<(LibraryRecord & { file?: Blob }) | null>;
  /** Resolves with each record's outcome, in order, or null for one that the reader would not count. */
  restore(records: LibraryRecord[], readFile: ReadFile): Promise<(Outcome | null)[]>;
  /** What the reader knows a record by. The record may be malformed. */
  nameOf?(record: LibraryRecord): unknown;
}
