import type { Topic } from '../../store/changes';

export interface ListSource<Row> {
  /** Names the list, so that its scroll position can be remembered. */
  key: string;
  topic: Topic;
  /** Many rows can arrive at its top at once, unasked. */
  fillsInBulk?: boolean;
  /** Counting walks the whole list. */
  isSlowToCount?: boolean;
  /** At least the first `limit` ids, or all that there are. */
  ids(limit: number): Promise<string[]>;
  count(signal: AbortSignal): Promise<number>;
  rows(ids: string[]): Promise<Row[]>;
  /** The first rows in one request, which need not wait for their ids. */
  head?(count: number): Promise<Row[]>;
}
