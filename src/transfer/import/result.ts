import type { OpmlReport } from '../../feeds/opml/transfer';
import type { FormatProblem } from '../../formats/problem';
import type { RestoreResult } from '../backup/report';

/** A file, with its path inside the folder that was chosen. */
export interface ChosenFile {
  file: File;
  path: string;
}

export interface ImportedNote {
  id: string;
  title: string;
  /** Of the note as it was imported, by which Undo knows that it has not been touched. */
  fingerprint: string;
}

export interface Mishap {
  name: string;
  problem: FormatProblem;
}

export interface ImportResult {
  imported: ImportedNote[];
  /** Titles. */
  alreadyThere: string[];
  skipped: Mishap[];
  /** Imported, but without something. */
  incomplete: Mishap[];
  /** Paths. */
  copies: string[];
  subscriptions: OpmlReport[];
  /** The titles of feeds and lists that were opened from a file. */
  opened: string[];
  backups: RestoreResult[];
  /** Why it ended early. What was imported until then stays. */
  stopped?: 'cancelled' | { error: unknown };
}
