// A browser that evicts a site's storage says nothing, and leaves only its cookies. So a library with something
// in it sets a cookie and a setting: the cookie without the setting means that the database is a new one.
import { hasSomethingToKeep } from '../../store/backup';
import { hash } from '../../store/ids';
import { readSettings, writeSetting } from '../../store/settings';
import { readSyncState } from '../../store/sync-state';

/** The most that browsers allow. It is renewed whenever the app runs. */
const COOKIE_SECONDS = 400 * 24 * 60 * 60;

/** Cookies are shared between the ports and schemes of a host, and databases are not. */
const trace = (): string => `commonplace-${hash(location.origin)}=kept`;

let hasRenewedTrace = false;

function setTrace(seconds: number): void {
  document.cookie = `${trace()}; Max-Age=${seconds}; Path=/; SameSite=Strict`;
}

export const dismissEviction = (): void => setTrace(0);

/** Also leaves the trace for next time. It stays true until a restore, sync or `dismissEviction`. */
export async function checkForEviction(): Promise<boolean> {
  // Cookies are read by a call that blocks the page, so only when the setting leaves a doubt.
  if (hasRenewedTrace && (await readSettings()).isTraced) return false;
  // Read before the setting, which another tab writes first.
  const hasTrace = document.cookie.split('; ').includes(trace());
  const { isTraced } = await readSettings();
  if (hasTrace && !isTraced && !(await readSyncState())) return true;
  if (!isTraced) {
    if (!(await hasSomethingToKeep())) return false;
    await writeSetting('isTraced', true);
  }
  setTrace(COOKIE_SECONDS);
  hasRenewedTrace = true;
  return false;
}
