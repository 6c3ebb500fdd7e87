import { expect, test, vi } from 'vitest';
import { coalesce, throttle } from './timing';

test('calls during a run share one more run, which starts even if the first fails', async () => {
  const endings: ((error?: Error) => void)[] = [];
  const run = coalesce(
    () => new Promise((resolve, reject) => endings.push((error) => (error ? reject(error) : resolve()))),
  );
  const [first, second, third] = [run(), run(), run()];
  expect(endings).toHaveLength(1);
  endings[0]!(new Error('first run'));
  await expect(first).rejects.toThrow('first run');
  await expect.poll(() => endings).toHaveLength(2);
  endings[1]!();
  await Promise.all([second, third]);
  expect(endings).toHaveLength(2);
});

test('a throttled task gets the first value at once, and the last one in the end', () => {
  vi.useFakeTimers();
  const seen = [];
  const report = throttle((value) => seen.push(value), 100);
  for (const value of [1, 2, 3]) report(value);
  expect(seen).toEqual([1]);
  vi.runAllTimers();
  expect(seen).toEqual([1, 3]);
  vi.useRealTimers();
});
