import { useLayoutEffect, useState } from 'preact/hooks';
import { onChange, type Topic } from '../store/changes';
import { readPersistently } from '../store/database';
import { coalesce } from './timing';

/**
 * The result of `read`, kept fresh as the store changes; undefined until it first arrives. Give `read` a
 * stable identity. A failed read goes to the nearest error boundary.
 */
export function useStored<Value>(read: () => Promise<Value>, ...topics: Topic[]): Value | undefined {
  const [result, setResult] = useState<{ read: unknown; value?: Value; error?: unknown }>();
  const topicNames = topics.join();
  useLayoutEffect(() => {
    let isCurrent = true;
    const reload = coalesce(async () => {
      const outcome = await readPersistently(read).then(
        (value) => ({ value }),
        (error: unknown) => ({ error }),
      );
      if (isCurrent) setResult({ read, ...outcome });
    });
    void reload();
    const stop = onChange(topicNames.split(',') as Topic[], () => void reload());
    return () => {
      isCurrent = false;
      stop();
    };
  }, [read, topicNames]);
  if (result?.read !== read) return undefined;
  if (result.error) throw result.error;
  return result.value;
}
