import { DAY_MS } from '../../formats/durations';
import { hasSomethingToKeep } from '../../store/backup';
import { readSettings, writeSetting } from '../../store/settings';
import { readSyncState } from '../../store/sync-state';

const QUIET_DAYS = { begun: 3, dismissed: 14, backedUp: 30 };

export function putOffReminder(reason: keyof typeof QUIET_DAYS): Promise<void> {
  return writeSetting('remindsAt', Date.now() + QUIET_DAYS[reason] * DAY_MS);
}

/** Whether the library has no copy on a server, and no promise from the browser to keep it. */
async function isAtRisk(isPersistent: boolean | null): Promise<boolean> {
  return isPersistent === false && !(await readSyncState()) && hasSomethingToKeep();
}

/** The first call that finds the library at risk starts the wait for the first reminder. */
export async function isReminderDue(isPersistent: boolean | null): Promise<boolean> {
  if (!(await isAtRisk(isPersistent))) return false;
  const { remindsAt } = await readSettings();
  // A time further off than any wait was set by a clock that was wrong.
  const isSet = remindsAt !== null && remindsAt <= Date.now() + QUIET_DAYS.backedUp * DAY_MS;
  if (!isSet) await putOffReminder('begun');
  return isSet && remindsAt <= Date.now();
}
