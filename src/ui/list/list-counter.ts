import { readPersistently } from '../../store/database';
import type { ListSource } from './list-source';

const QUICK_DELAY_MS = 250;
const SLOW_DELAY_MS = 2500;

/**
 * Decides when a list is counted. The count only sizes the scroll bar, so it waits for a quiet moment, and a list
 * that is slow to count is not counted again until it is scrolled.
 */
export class ListCounter {
  readonly #source: ListSource<unknown>;
  readonly #report: (outcome: { total: number } | { error: unknown }) => void;
  #isDue = false;
  #hasCounted = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #counting: AbortController | undefined;

  constructor(
    source: ListSource<unknown>,
    report: (outcome: { total: number } | { error: unknown }) => void,
  ) {
    this.#source = source;
    this.#report = report;
  }

  onChange(): void {
    this.#isDue = true;
    const { isSlowToCount } = this.#source;
    if (isSlowToCount && this.#hasCounted) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.countIfDue(), isSlowToCount ? SLOW_DELAY_MS : QUICK_DELAY_MS);
  }

  countIfDue(): void {
    if (!this.#isDue) return;
    this.stop();
    const { signal } = (this.#counting = new AbortController());
    readPersistently(() => this.#source.count(signal)).then(
      (total) => {
        this.#hasCounted = true;
        if (!signal.aborted) this.#report({ total });
      },
      (error: unknown) => signal.aborted || this.#report({ error }),
    );
  }

  stop(): void {
    this.#isDue = false;
    clearTimeout(this.#timer);
    this.#counting?.abort();
  }
}
