import { lazy } from '../../ui/lazy';

/** The status is on the first screen, but its code must not hold that screen up. */
export const SyncStatusLine = lazy(async () => (await import('./SyncStatusLine')).SyncStatusLine, null);
