// The page's side of the clean-up: once a day, when nothing else is going on.
import { DAY_MS } from '../../formats/durations';
import { preferences } from '../../ui/preferences';
import { inBackground } from '../../workers/client';
import { ifLockIsFree } from '../../workers/locks';
import { refreshProgress } from '../refresh/control';

let running: AbortController | undefined;

export function cancelCleanUp(): void {
  running?.abort();
}

export async function cleanUpIfDue(): Promise<void> {
  const { cleanedAt } = preferences.value;
  const isDue = cleanedAt === null || Math.abs(Date.now() - cleanedAt) >= DAY_MS;
  if (!isDue || running || refreshProgress.value || document.hidden) return;
  const { signal } = (running = new AbortController());
  try {
    await ifLockIsFree('clean-up', signal, () => inBackground('cleanUp', Date.now(), { signal }));
  } finally {
    running = undefined;
  }
}
