import { DAY_MS } from '../../formats/durations';
import { removeExpired, type ExpiryTest } from '../../store/cleanup';
import { readSettings, writeSetting } from '../../store/settings';
import type { JobContext } from '../../workers/calls';

/** How long the items of an unsubscribed feed, or a page that is no longer saved, wait for a change of mind. */
const ORPHAN_DAYS = 7;

/** An item's age counts from its arrival or from the last thing that the reader did to it, whichever is later. */
function expiryTest(keepReadDays: number, now: number): ExpiryTest {
  return (row, state, subscription) => {
    if (state.starred || state.clipped || state.saved) return false;
    const touchedAt = Math.max(row.firstSeen, ...Object.values(state.stamps));
    if (!row.orphaned) return keepReadDays > 0 && now - touchedAt > keepReadDays * DAY_MS;
    return now - Math.max(touchedAt, subscription?.stamps.subscribed ?? 0) > ORPHAN_DAYS * DAY_MS;
  };
}

/** Removes old read and muted items, and those of feeds that were left. A run that is stopped counts as not made. */
export async function cleanUp(now: number, { signal }: Pick<JobContext, 'signal'>): Promise<void> {
  const hasExpired = expiryTest((await readSettings()).keepReadDays, now);
  for (
    let after: string | undefined = '';
    after !== undefined;
    after = await removeExpired(after, hasExpired)
  ) {
    if (signal.aborted) return;
  }
  await writeSetting('cleanedAt', now);
}
