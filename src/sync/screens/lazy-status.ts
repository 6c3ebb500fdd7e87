import { lazy } from '../../ui/lazy';
import { afterFirstScreen } from '../../ui/timing';

/** The status is on the first screen, but its code must not hold that screen up. */
export const SyncStatusLine = lazy(async () => {
  await afterFirstScreen();
  return (await import('./SyncStatusLine')).SyncStatusLine;
}, null);
