import { announce } from './changes';
import { write } from './database';
import { randomId } from './ids';
import { listIds } from './lists';
import type { Activity } from './note-schema';

export const ACTIVITY_LIST = 'all';
const ENTRIES_KEPT = 5000;

export type Happening = Pick<Activity, 'kind' | 'title' | 'path' | 'count'>;

/** An entry with the id of an earlier one takes its place, so that a long stretch of one thing is one line. */
export function activityOf(happening: Happening, id = randomId()): Activity {
  const time = Date.now();
  return { ...happening, id, time, lists: [[ACTIVITY_LIST, -time, id]] };
}

export async function logActivity(happening: Happening, id?: string): Promise<void> {
  const entry = activityOf(happening, id);
  await write(['activity'], (transaction) => transaction.objectStore('activity').put(entry));
  announce('activity', [entry.id]);
}

export async function trimActivity(): Promise<void> {
  const oldest = (await listIds('activity', ACTIVITY_LIST)).slice(ENTRIES_KEPT);
  if (oldest.length === 0) return;
  await write(['activity'], (transaction) =>
    Promise.all(oldest.map((id) => transaction.objectStore('activity').delete(id))),
  );
  announce('activity', oldest);
}
