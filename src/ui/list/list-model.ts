import { onChange, type Change, type Topic } from '../../store/changes';
import { readPersistently } from '../../store/database';
import { Cell } from '../cell';
import { coalesce, debounce } from '../timing';

export interface ListSource<Row> {
  /** Names the list, so that its scroll position can be remembered. */
  key: string;
  topic: Topic;
  /** Many rows can arrive at its top at once, unasked. */
  fillsInBulk?: boolean;
  /** At least the first `limit` ids, or all that there are. */
  ids(limit: number): Promise<string[]>;
  count(): Promise<number>;
  rows(ids: string[]): Promise<Row[]>;
}

export interface ListState<Row> {
  /** The list's first ids; null until they have been read. */
  ids: string[] | null;
  total: number;
  /** The rows in and around the window. */
  rows: ReadonlyMap<string, Row>;
  error?: unknown;
}

const FIRST_IDS = 128;
const COUNT_DELAY_MS = 250;
const ROWS_PER_STEP = 3;
const STEP_MS = 40;

/**
 * Holds the part of a stored list that is on screen. It reads ids only as far as the reader has scrolled and
 * rows only for the window, so a long list opens as fast as a short one. It outlives its view, so that going
 * back to a list is instant.
 */
export class ListModel<Row extends { id: string }> {
  readonly state = new Cell<ListState<Row>>({ ids: null, total: 0, rows: new Map() });
  readonly source: ListSource<Row>;
  #window = { first: 0, end: 0 };
  #idsAreFresh = false;
  #hasAllIds = false;
  #freshRows = new Set<string>();

  constructor(source: ListSource<Row>) {
    this.source = source;
  }

  /** Follows the store until the returned function is called. */
  watch(): () => void {
    this.reload();
    return onChange([this.source.topic], (change) => this.#invalidate(change));
  }

  /** Reads everything again. What is on screen stays until then. */
  reload(): void {
    this.#invalidate({ topic: this.source.topic });
  }

  show(first: number, end: number): void {
    this.#window = { first, end };
    void this.#load();
  }

  #invalidate({ ids }: Change): void {
    this.#idsAreFresh = false;
    if (ids) for (const id of ids) this.#freshRows.delete(id);
    else this.#freshRows.clear();
    void this.#load();
  }

  readonly #load = coalesce(async () => {
    if (this.#window.end === 0) return;
    try {
      const ids = await this.#idsForWindow();
      const rows = await this.#rowsOf(ids.slice(this.#window.first, this.#window.end));
      if (this.source.fillsInBulk) await this.#letIn(ids, rows);
      const total = this.#hasAllIds ? ids.length : Math.max(ids.length, this.state.value.total);
      this.state.value = { ids, rows, total };
    } catch (error) {
      this.state.value = { ...this.state.value, error };
    }
  });

  /** Laying out a screenful of new rows would take several frames at a stretch, so they push in a few at a time. */
  async #letIn(ids: string[], rows: Map<string, Row>): Promise<void> {
    const before = this.state.value;
    if (!before.ids?.length || document.hidden) return;
    const known = new Set(before.ids);
    const arrivals = ids.slice(0, this.#window.end).filter((id) => !known.has(id));
    if (arrivals.length <= ROWS_PER_STEP) return;
    // The first step adds no row: it leaves that frame to whatever else the change has set off.
    for (let count = 0; count < arrivals.length && this.#window.first === 0; count += ROWS_PER_STEP) {
      const shown = [...arrivals.slice(0, count), ...before.ids];
      const total = Math.max(before.total, shown.length);
      if (count > 0) this.state.value = { ids: shown, rows: new Map([...before.rows, ...rows]), total };
      await new Promise((resolve) => setTimeout(resolve, STEP_MS));
    }
  }

  async #idsForWindow(): Promise<string[]> {
    const known = this.state.value.ids;
    if (known && this.#idsAreFresh && (this.#hasAllIds || known.length >= this.#window.end)) return known;
    if (!this.#idsAreFresh) this.#countSoon();
    this.#idsAreFresh = true;
    const limit = Math.max(FIRST_IDS, this.#window.end * 2);
    const ids = await readPersistently(() => this.source.ids(limit));
    this.#hasAllIds = ids.length < limit;
    return ids;
  }

  async #rowsOf(ids: string[]): Promise<Map<string, Row>> {
    const known = this.state.value.rows;
    const kept = ids.flatMap((id) => (this.#freshRows.has(id) && known.get(id)) || []);
    const missing = ids.filter((id) => !this.#freshRows.has(id) || !known.has(id));
    this.#freshRows = new Set(ids);
    const read = missing.length > 0 ? await readPersistently(() => this.source.rows(missing)) : [];
    return new Map([...kept, ...read].map((row) => [row.id, row]));
  }

  // Counting walks the whole index and only sizes the scroll bar, so it waits for a quiet moment.
  readonly #countSoon = debounce(() => {
    if (this.#hasAllIds) return;
    readPersistently(() => this.source.count()).then(
      (total) => (this.state.value = { ...this.state.value, total }),
      (error: unknown) => (this.state.value = { ...this.state.value, error }),
    );
  }, COUNT_DELAY_MS);
}
