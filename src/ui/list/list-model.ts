import { onChange, type Change } from '../../store/changes';
import { readPersistently } from '../../store/database';
import { Cell } from '../cell';
import { coalesce, sleep } from '../timing';
import { ListCounter } from './list-counter';
import type { ListSource } from './list-source';
import { idsIn, movementOf, withSpareRows, type Span } from './window';

/** A row that is stored no longer is undefined. */
type Rows<Row> = ReadonlyMap<string, Row | undefined>;

export interface ListState<Row> {
  /** The list's first ids; null until they have been read. */
  ids: string[] | null;
  /** Null until it is known. */
  total: number | null;
  inView: Span;
  /** How many rows `inView` has been moved by, in all, to stay with its rows while others came or went above. */
  drift: number;
  /** The rows in and around the view, as far as they have been read. */
  rows: Rows<Row>;
  error?: unknown;
}

const FIRST_IDS = 48;
/** How many rows may arrive above the view at once before it loses its place. */
const MOST_ARRIVALS = 2000;
/** Laying out a screenful of rows takes several frames, so where they can wait they come a few at a time. */
const ROWS_PER_STEP = 2;
const STEP_MS = 30;
/** Rows out of view wait for whatever follows a change, such as the next letter of a query. */
const AFTER_CHANGE_MS = 300;

/**
 * Holds the part of a stored list that is on screen. It reads ids only as far as the reader has scrolled and
 * rows only around the view, so a long list opens as fast as a short one. It outlives its view, so that going
 * back to a list is instant.
 */
export class ListModel<Row extends { id: string }> {
  readonly state = new Cell<ListState<Row>>({
    ids: null,
    total: null,
    inView: { top: 0, bottom: 0 },
    drift: 0,
    rows: new Map(),
  });
  readonly source: ListSource<Row>;
  readonly #counter: ListCounter;
  #watchers = 0;
  #stopListening: (() => void) | undefined;
  #idsAreFresh = false;
  #hasAllIds = false;
  #freshRows = new Set<string>();
  #nextStep: ReturnType<typeof setTimeout> | undefined;

  constructor(source: ListSource<Row>) {
    this.source = source;
    this.#counter = new ListCounter(source, (outcome) => this.#update(outcome));
  }

  /** Follows the store until every function that this has returned has been called. */
  watch(): () => void {
    if (this.#watchers++ === 0) {
      this.reload();
      this.#stopListening = onChange([this.source.topic], (change) => this.#invalidate(change));
    }
    return () => {
      if (--this.#watchers > 0) return;
      this.#stopListening?.();
      this.#counter.stop();
      clearTimeout(this.#nextStep);
      // On the way back, the first frame then has no more to draw than can be seen.
      const { ids, inView } = this.state.value;
      this.#update({ rows: this.#rowsAmong(idsIn(ids ?? [], inView)) });
    };
  }

  /** Reads everything again. What is on screen stays until then. */
  reload(): void {
    this.#invalidate({ topic: this.source.topic });
  }

  /** Resolves once there is something to draw. A failure goes into the state. */
  async show(inView: Span): Promise<void> {
    const before = this.state.value.inView;
    if (before.top === inView.top && before.bottom === inView.bottom) return;
    this.#update({ inView });
    if (before.top !== inView.top) this.#counter.countIfDue();
    await this.#load();
  }

  #update(change: Partial<ListState<Row>>): void {
    this.state.value = { ...this.state.value, ...change };
  }

  #invalidate({ ids }: Change): void {
    this.#idsAreFresh = false;
    if (ids) for (const id of ids) this.#freshRows.delete(id);
    else this.#freshRows.clear();
    void this.#load();
  }

  readonly #load = coalesce(async () => {
    if (this.state.value.inView.bottom === 0) return;
    clearTimeout(this.#nextStep);
    try {
      await (this.#idsAreFresh ? this.#step() : this.#renew());
    } catch (error) {
      this.#update({ error });
    }
  });

  /** After a change, all that is in view changes in one frame. */
  async #renew(): Promise<void> {
    this.#idsAreFresh = true;
    const [{ ids, moved }, head] = await Promise.all([this.#follow(), this.#readHead()]);
    const move = ({ top, bottom }: Span): Span => ({ top: Math.max(0, top + moved), bottom: bottom + moved });
    const read = await this.#read(this.#staleAmong(idsIn(ids, move(this.state.value.inView))), head);
    if (this.source.fillsInBulk) await this.#letIn(ids, read);
    const { inView, drift, total } = this.state.value;
    this.#update({
      ids,
      total: this.#hasAllIds ? ids.length : total,
      inView: move(inView),
      drift: drift + moved,
      rows: this.#rowsAmong(idsIn(ids, withSpareRows(move(inView))), read),
      error: undefined,
    });
    if (this.#hasAllIds) this.#counter.stop();
    else this.#counter.onChange();
    this.#nextStep = setTimeout(() => void this.#load(), AFTER_CHANGE_MS);
  }

  /** Reads the next few rows that are missing, those in view first. */
  async #step(): Promise<void> {
    const known = this.state.value.ids ?? [];
    const isEnough = this.#hasAllIds || known.length >= withSpareRows(this.state.value.inView).bottom;
    const ids = isEnough ? known : await this.#readIds();
    // Rows have been stored that are not announced yet.
    if (!isEnough && known.some((id, index) => id !== ids[index])) return this.#renew();
    const { inView } = this.state.value;
    const around = idsIn(ids, withSpareRows(inView));
    const stale = this.#staleAmong([...new Set([...idsIn(ids, inView), ...around])]);
    if (stale.length === 0 && isEnough) return;
    const rows = this.#rowsAmong(around, await this.#read(stale.slice(0, ROWS_PER_STEP)));
    this.#update({ ids, rows, total: this.#hasAllIds ? ids.length : this.state.value.total });
    if (stale.length > ROWS_PER_STEP) this.#nextStep = setTimeout(() => void this.#load(), STEP_MS);
  }

  /** Rows that arrive above a scrolled list must not push away those being looked at. */
  async #follow(): Promise<{ ids: string[]; moved: number }> {
    const ids = await this.#readIds();
    const { ids: known, inView } = this.state.value;
    if (!known || inView.top === 0) return { ids, moved: 0 };
    const moved = movementOf(known, ids, inView);
    const reachesView = this.#hasAllIds || (moved !== null && inView.bottom + moved <= ids.length);
    if (reachesView || !this.source.fillsInBulk) return { ids, moved: moved ?? 0 };
    const more = await this.#readIds(MOST_ARRIVALS);
    return { ids: more, moved: movementOf(known, more, inView) ?? 0 };
  }

  /** At the top of the list, new rows push in a few at a time. */
  async #letIn(ids: string[], read: Rows<Row>): Promise<void> {
    const { ids: known, inView } = this.state.value;
    if (!known?.length || inView.top > 0 || document.hidden) return;
    const arrivals = idsIn(ids, inView).filter((id) => !known.includes(id));
    if (arrivals.length <= ROWS_PER_STEP) return;
    // The first step adds no row: it leaves that frame to whatever else the change has set off.
    for (
      let count = 0;
      count < arrivals.length && this.state.value.inView.top === 0;
      count += ROWS_PER_STEP
    ) {
      const shown = [...arrivals.slice(0, count), ...known];
      if (count > 0) this.#update({ ids: shown, rows: this.#rowsAmong(idsIn(shown, inView), read) });
      await sleep(STEP_MS);
    }
  }

  async #readIds(extra = 0): Promise<string[]> {
    const limit = Math.max(FIRST_IDS, withSpareRows(this.state.value.inView).bottom * 2) + extra;
    const ids = await readPersistently(() => this.source.ids(limit));
    this.#hasAllIds = ids.length < limit;
    return ids;
  }

  #staleAmong(ids: string[]): string[] {
    const { rows } = this.state.value;
    for (const id of this.#freshRows) if (!rows.has(id)) this.#freshRows.delete(id);
    return ids.filter((id) => !this.#freshRows.has(id));
  }

  /** Only for a list that opens at its top. Later, most rows in view are known already. */
  async #readHead(): Promise<Row[]> {
    const { ids, inView } = this.state.value;
    if (ids || inView.top > 0) return [];
    return readPersistently(async () => (await this.source.head?.(inView.bottom)) ?? []);
  }

  async #read(ids: string[], head: Row[] = []): Promise<Rows<Row>> {
    // A source may have read the rows along with the ids, before a change that has come since.
    if (this.#idsAreFresh) for (const id of ids) this.#freshRows.add(id);
    const missing = ids.filter((id) => !head.some((row) => row.id === id));
    const rows = head.concat(
      missing.length > 0 ? await readPersistently(() => this.source.rows(missing)) : [],
    );
    return new Map(ids.map((id) => [id, rows.find((row) => row.id === id)]));
  }

  #rowsAmong(ids: string[], read: Rows<Row> = new Map()): Rows<Row> {
    return new Map([...this.state.value.rows, ...read].filter(([id]) => ids.includes(id)));
  }
}
