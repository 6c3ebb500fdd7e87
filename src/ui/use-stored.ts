import { useLayoutEffect, useState } from 'preact/hooks';
import { onChange, type Topic } from '../store/changes';
import { readPersistently } from '../store/database';
import { coalesce } from './timing';

export interface Outcome<Value> {
  value?: Value;
  error?: unknown;
}

/** Reads at once and after each change, until the returned function is called. */
export function follow<Value>(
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
