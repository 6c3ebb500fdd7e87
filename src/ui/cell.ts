import { useLayoutEffect, useReducer } from 'preact/hooks';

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

/** Renders the component again whenever the cell changes. */
export function useCell<Value>(cell: Cell<Value>): Value {
  const [, render] = useReducer<number, void>((count) => count + 1, 0);
  const shown = cell.value;
  useLayoutEffect(() => cell.subscribe(render), [cell]);
  // A child's effect can change the cell between this render and the subscription.
  useLayoutEffect(() => {
    if (cell.value !== shown) render();
  });
  return shown;
}
