import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runPool } from './pool';

const LIMITS = { atOnce: 4, perGroup: 2, groupOf: ({ host }) => host };

test('every task runs once and within the limits, in whatever order they end', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom('a', 'b', 'c')),
    fc.scheduler(),
    async (hosts, clock) => {
      const tasks = hosts.map((host) => ({ host, runs: 0 }));
      const running = new Set();
      let isWithinLimits = true;
      const pool = runPool(tasks, LIMITS, async (task) => {
        running.add(task);
        isWithinLimits &&=
          running.size <= 4 && [...running].filter(({ host }) => host === task.host).length <= 2;
        await clock.schedule(Promise.resolve());
        running.delete(task);
        task.runs++;
      });
      await clock.waitFor(pool);
      return isWithinLimits && tasks.every(({ runs }) => runs === 1);
    },
  );
  await fc.assert(property, { seed: 3 });
});

test('a host that hangs holds up no other', async () => {
  const started = [];
  const tasks = ['slow', 'slow', 'slow', 'a', 'b', 'c'].map((host) => ({ host }));
  void runPool(tasks, LIMITS, ({ host }) => {
    started.push(host);
    return host === 'slow' ? new Promise(() => {}) : Promise.resolve();
  });
  await expect.poll(() => started).toEqual(['slow', 'slow', 'a', 'b', 'c']);
});
