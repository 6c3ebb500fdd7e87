interface Limits<Task> {
  atOnce: number;
  perGroup: number;
  groupOf: (task: Task) => string;
}

/** Runs every task, no more of them at once than the limits allow. Tasks must not reject. */
export async function runPool<Task>(
  tasks: Task[],
  { atOnce, perGroup, groupOf }: Limits<Task>,
  run: (task: Task) => Promise<void>,
): Promise<void> {
  const waiting = tasks.map((task) => ({ task, group: groupOf(task) }));
  const running = new Map<Promise<unknown>, string>();
  const hasRoom = ({ group }: { group: string }): boolean =>
    [...running.values()].filter((other) => other === group).length < perGroup;
  while (waiting.length > 0) {
    const index = running.size < atOnce ? waiting.findIndex(hasRoom) : -1;
    const [next] = index < 0 ? [] : waiting.splice(index, 1);
    if (next) {
      const done: Promise<unknown> = run(next.task).finally(() => running.delete(done));
      running.set(done, next.group);
    } else {
      await Promise.race(running.keys());
    }
  }
  await Promise.all(running.keys());
}
