import { expect, onTestFinished, test, vi } from 'vitest';
import { TaskQueue, TokenBucket } from './throttle';

test('the bucket refills at its rate, up to its burst', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const bucket = new TokenBucket('The relay', 2, 0.25);
  const take = () => bucket.take();

  vi.advanceTimersByTime(60_000);
  take();
  take();
  expect(take).toThrow('Try again in 4 s');
  vi.advanceTimersByTime(4000);
  take();
  expect(take).toThrow('Try again in 4 s');
});

test('the queue runs tasks in turn, survives a failure and refuses an overflow', async () => {
  const queue = new TaskQueue(1, 2);
  const events: string[] = [];
  const add = (name: string) =>
    queue.run(async () => {
      events.push(`${name} starts`);
      await new Promise(setImmediate);
      events.push(`${name} ends`);
      if (name === 'a') throw new Error('failed');
    });

  expect(await Promise.allSettled(['a', 'b', 'c', 'd'].map(add))).toMatchObject([
    { reason: { message: 'failed' } },
    { status: 'fulfilled' },
    { status: 'fulfilled' },
    { reason: { code: 'rate-limited' } },
  ]);
  await add('e');
  expect(events).toEqual(['a', 'b', 'c', 'e'].flatMap((name) => [`${name} starts`, `${name} ends`]));
});
