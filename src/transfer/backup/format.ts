// The layout of a backup. It is a stored format: docs/backup.md describes it, and a fixture holds it still.
import { fromBase64, toBase64 } from '../../formats/bytes';
import type { RecordKind } from '../../store/sync-schema';
import type { LibraryRecord } from '../../sync/records/record';
import { fields, number, optional, text } from '../../sync/records/shape';

export const BACKUP_FORMAT = 'commonplace-backup';
export const BACKUP_VERSION = 1;
export const HEADER_NAME = 'backup.json';

/** What syncs, with attachments as whole files and not in pieces, and then what only a backup carries. */
export type BackupKind = Exclude<RecordKind, 'piece'> | 'attachment' | 'version' | 'feedName';

export interface BackupHeader {
  format: typeof BACKUP_FORMAT;
  version: number;
  /** The oldest version whose readers can safely take the kinds of record that they know. */
  readableFrom: number;
  created: string;
  /** How many entries of records follow, so that a missing one is noticed. */
  parts: number;
}

export const isHeader = (value: unknown): value is BackupHeader =>
  fields({ format: (format) => format === BACKUP_FORMAT, version: number })(value);

export const partName = (index: number, kind: BackupKind): string =>
  `records/${String(index).padStart(6, '0')}-${kind}.jsonl`;
export const kindOfPart = (name: string): string | undefined => /^records\/\d+-(\w+)\.jsonl$/.exec(name)?.[1];
export const attachmentName = (id: string): string => `attachments/${id}`;

export function lineOf({ id, value, bytes }: LibraryRecord): string {
  return JSON.stringify({ id, value, bytes: bytes && toBase64(bytes) });
}

const LINE = fields({ id: text, bytes: optional(text) });

/** Null for a line that is not a record. */
export function recordIn(line: string): LibraryRecord | null {
  try {
    const parsed: unknown = JSON.parse(line);
    if (!LINE(parsed)) return null;
    const { id, value, bytes } = parsed as { id: string; value: unknown; bytes?: string };
    return { id, value, bytes: bytes ? fromBase64(bytes) : undefined };
  } catch {
    return null;
  }
}
