import { useLayoutEffect, useState } from 'preact/hooks';
import { onChange, type Topic } from '../store/changes';
import { readPersistently } from '../store/database';
import { Cell, useCell } from './cell';
import { coalesce } from './timing';

type Outcome<Value> = { value?: Value; error?: unknown };

/** Reads at once and after each change, until the returned function is called. */
function follow<Value>(
  read: () => Promise<Value>,
  topics: Topic[],
  report: (outcome: Outcome<Value>) => void,
): () => void {
  let isCurrent = true;
  const reload = coalesce(async () => {
    const outcome = await readPersistently(read).then(
      (value) => ({ value }),
      (error: unknown) => ({ error }),
    );
    if (isCurrent) report(outcome);
  });
  void reload();
  const stop = onChange(topics, () => void reload());
  return () => {
    isCurrent = false;
    stop();
  };
}

/**
 * The result of `read`, kept fresh as the store changes; undefined until it first arrives. Give `read` a
 * stable identity. A failed read goes to the nearest error boundary.
 */
export function useStored<Value>(read: () => Promise<Value>, ...topics: Topic[]): Value | undefined {
  const [result, setResult] = useState<{ read: unknown } & Outcome<Value>>();
  const topicNames = topics.join();
  useLayoutEffect(
    () => follow(read, topicNames.split(',') as Topic[], (outcome) => setResult({ read, ...outcome })),
    [read, topicNames],
  );
  if (result?.read !== read) return undefined;
  if (result.error) throw result.error;
  return result.value;
}

/**
 * Makes a hook like `useStored` whose users share one read. A screen that is opened again starts from the last
 * result, and so shows at once.
 */
export function sharedStored<Value>(read: () => Promise<Value>, ...topics: Topic[]): () => Value | undefined {
  const latest = new Cell<Outcome<Value>>({});
  let users = 0;
  let stop: (() => void) | undefined;
  const join = (): (() => void) => {
    if (users++ === 0) stop = follow(read, topics, (outcome) => (latest.value = outcome));
    return () => {
      if (--users > 0) return;
      stop?.();
      // The next user deserves a new try.
      if (latest.value.error) latest.value = {};
    };
  };
  return function useShared() {
    useLayoutEffect(join, []);
    const { value, error } = useCell(latest);
    if (error) throw error;
    return value;
  };
}
