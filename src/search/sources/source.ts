import type { Queue } from '../../store/search-queue';

/** What the catalogue knows of a note or an article. */
export interface Entry {
  id: string;
  state: number;
  time: number;
}

export interface DocumentText {
  title: string;
  /** Plain text on one line. */
  body: string;
  tags: string[];
}

/** One kind of thing that can be found. */
export interface Source<Row> {
  queue: Queue;
  /** The state of one that is no longer stored. */
  missingState: number;
  readEntries(ids: string[]): Promise<(Entry & { row: Row })[]>;
  /** The same values, each with its row's text. */
  withTexts<Value extends { row: Row }>(values: Value[]): Promise<(Value & DocumentText)[]>;
}
