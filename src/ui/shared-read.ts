import { useLayoutEffect } from 'preact/hooks';
import type { Topic } from '../store/changes';
import { Cell, useCellPart } from './cell';
import { follow, type Outcome } from './use-stored';

/**
 * Like `useStored`, for a read that many components share. It is kept fresh while any of them is shown, and a
 * screen that is opened again starts from the last result.
 */
export class SharedRead<Value> {
  readonly outcome = new Cell<Outcome<Value>>({});
  readonly #start: () => () => void;
  #stop: (() => void) | undefined;
  #users = 0;

  constructor(read: () => Promise<Value>, topic: Topic) {
    this.#start = () => follow(read, [topic], (outcome) => (this.outcome.value = outcome));
  }

  get value(): Value | undefined {
    return this.outcome.value.value;
  }

  join(): () => void {
    if (this.#users++ === 0) this.#stop = this.#start();
    return () => {
      if (--this.#users > 0) return;
      this.#stop?.();
      // The next user deserves a new try.
      if (this.outcome.value.error) this.outcome.value = {};
    };
  }
}

/** Renders the component again only when the part that `pick` returns has changed. */
export function useSharedPart<Value, Part>(
  shared: SharedRead<Value>,
  pick: (value: Value) => Part,
): Part | undefined {
  useLayoutEffect(() => shared.join(), [shared]);
  const part = useCellPart(shared.outcome, ({ value, error }) => error ?? (value && pick(value)));
  const { error } = shared.outcome.value;
  if (error) throw error;
  return part as Part | undefined;
}

export function useShared<Value>(shared: SharedRead<Value>): Value | undefined {
  return useSharedPart(shared, (value) => value);
}
