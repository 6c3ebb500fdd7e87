import { expect, test } from 'vitest';
import { coalesce } from './timing';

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
