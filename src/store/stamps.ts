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

type AnyStamped = { id: string; stamps: Record<string, number | undefined> } & Record<string, unknown>;

/**
 * Each field takes the value with the later stamp, or between equal stamps the one that sorts last, so the
 * order of merging never matters. Fields from a newer release are carried along.
 */
export function mergeStamped<Value extends Stamped<object>>(left: Value, right: Value): Value {
  const [ours, theirs] = [left as AnyStamped, right as AnyStamped];
  const merged: AnyStamped = { ...ours, stamps: { ...ours.stamps } };
  for (const field of Object.keys(theirs)) {
    if (field === 'id' || field === 'stamps') continue;
    const lead = (theirs.stamps[field] ?? 0) - (ours.stamps[field] ?? 0);
    const sortsLast = (JSON.stringify(theirs[field]) ?? '') > (JSON.stringify(ours[field]) ?? '');
    if (lead < 0 || (lead === 0 && !sortsLast)) continue;
    merged[field] = theirs[field];
    if (lead > 0) merged.stamps[field] = theirs.stamps[field];
  }
  return merged as Value;
}

export function isSameStamped(left: Stamped<object>, right: Stamped<object>): boolean {
  const [ours, theirs] = [left as AnyStamped, right as AnyStamped];
  const describe = (record: AnyStamped, field: string): string =>
    JSON.stringify([record[field], record.stamps[field] ?? 0]);
  return Object.keys({ ...ours, ...theirs }).every(
    (field) => field === 'stamps' || describe(ours, field) === describe(theirs, field),
  );
}
