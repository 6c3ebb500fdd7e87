/** A small seeded generator (a 32-bit counter, mixed), so that a failing seed can be run again. */
export class Random {
  #counter: number;

  constructor(seed: number) {
    this.#counter = Math.imul(seed, 0x632be5ab);
  }

  /** A whole number from zero up to, but not including, `limit`. */
  below(limit: number) {
    let mixed = (this.#counter = (this.#counter + 0x9e3779b9) | 0);
    for (const factor of [0x85ebca6b, 0xc2b2ae35]) mixed = Math.imul(mixed ^ (mixed >>> 15), factor);
    return Math.floor((((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32) * limit);
  }

  oneIn(chances: number) {
    return this.below(chances) === 0;
  }

  pick<Value>(values: readonly Value[]) {
    return values[this.below(values.length)];
  }

  weighted<Value>(choices: [weight: number, value: Value][]) {
    return this.pick(choices.flatMap(([weight, value]) => Array.from({ length: weight }, () => value)))!;
  }
}
