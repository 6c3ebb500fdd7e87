import { useLayoutEffect, useReducer, useRef } from 'preact/hooks';

/** One value that lives outside the component tree and can be watched. */
export class Cell<Value> {
  #value: Value;
  readonly #listeners = new Set<() => void>();

  constructor(initial: Value) {
    this.#value = initial;
  }

  get value(): Value {
    return this.#value;
  }

  set value(next: Value) {
    if (next === this.#value) return;
    this.#value = next;
    for (const listener of this.#listeners) listener();
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }
}

/** Renders the component again whenever the part of the cell's value that `pick` returns has changed. */
export function useCellPart<Value, Part>(cell: Cell<Value>, pick: (value: Value) => Part): Part {
  const [, render] = useReducer<number, void>((count) => count + 1, 0);
  const shown = pick(cell.value);
  const check = useRef(() => {});
  check.current = () => {
    if (pick(cell.value) !== shown) render();
  };
  useLayoutEffect(() => cell.subscribe(() => check.current()), [cell]);
  // A child's effect can change the cell between this render and the subscription.
  useLayoutEffect(() => check.current());
  return shown;
}

/** Renders the component again whenever the cell changes. */
export function useCell<Value>(cell: Cell<Value>): Value {
  return useCellPart(cell, (value) => value);
}
