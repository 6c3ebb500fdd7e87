/** A record whose fields each remember when they were last set, so that copies can merge field by field. */
export type Stamped<Fields> = Fields & { id: string; stamps: { [Field in keyof Fields]?: number } };

/** The wall clock when it is ahead, so that a change always outranks the one it replaces. */
export function stampAfter(previous = 0): number {
  return Math.max(Date.now(), previous + 1);
}

export function amend<Fields extends object>(
  record: Stamped<Fields>,
  changes: Partial<Fields>,
): Stamped<Fields> {
  const stamps = { ...record.stamps };
  for (const field of Object.keys(changes) as (keyof Fields)[]) stamps[field] = stampAfter(stamps[field]);
  return { ...record, ...changes, stamps };
}
