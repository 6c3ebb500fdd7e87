import type { PictureSize } from '../../store/offline-schema';

/** Shares a number of bytes among pictures: from the most wanted down, until one does not fit. */
export class Budget {
  readonly #ranked: string[];
  readonly #limit: number;
  readonly #sizes: Map<string, PictureSize>;
  /** The first picture that does not fit, and all after it. */
  #excluded = new Set<string>();

  constructor(limit: number, ranked: string[], known: PictureSize[]) {
    this.#limit = limit;
    this.#ranked = ranked;
    this.#sizes = new Map(known.map((size) => [size.id, size]));
  }

  isStored(address: string): boolean {
    return this.#sizes.get(address)?.isStored ?? false;
  }

  /** As far as is known: a picture's size shows only once it has been fetched. */
  mayFit(address: string): boolean {
    return !this.#excluded.has(address);
  }

  /** The stored pictures to give up in order to free `bytes`. */
  leastWanted(bytes: number): string[] {
    const stored = this.#ranked.filter((address) => this.isStored(address)).reverse();
    let freed = 0;
    const last = stored.findIndex((address) => (freed += this.#sizes.get(address)?.bytes ?? 0) >= bytes);
    return last < 0 ? stored : stored.slice(0, last + 1);
  }

  /** Counts a newly fetched picture, if one is given, and returns the sizes whose `isStored` must be written. */
  settle(fetched?: Omit<PictureSize, 'isStored'>): PictureSize[] {
    const changed = new Map<string, PictureSize>();
    const set = (size: PictureSize): void => {
      this.#sizes.set(size.id, size);
      changed.set(size.id, size);
    };
    if (fetched) set({ ...fetched, isStored: true });
    let used = 0;
    const cut = this.#ranked.findIndex(
      (address) => (used += this.#sizes.get(address)?.bytes ?? 0) > this.#limit,
    );
    this.#excluded = new Set(cut < 0 ? [] : this.#ranked.slice(cut));
    for (const size of this.#sizes.values()) {
      if (size.isStored && !this.mayFit(size.id)) set({ ...size, isStored: false });
    }
    return [...changed.values()];
  }
}
