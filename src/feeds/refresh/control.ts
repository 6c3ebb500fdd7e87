// The page's side of refreshing: when to start, how far it has come, and stopping it.
import { readFeeds } from '../../store/feeds';
import { Cell } from '../../ui/cell';
import { isOnline } from '../../ui/environment';
import { t } from '../../ui/messages';
import { preferences } from '../../ui/preferences';
import { showToast } from '../../ui/toast';
import type { Progress } from '../../workers/calls';
import { inBackground } from '../../workers/client';
import { ifLockIsFree } from '../../workers/locks';
import type { RefreshReport } from './refresh';
import { isDue, mustWait } from './schedule';

export const refreshProgress = new Cell<Progress | null>(null);

let current: { controller: AbortController; isAutomatic: boolean } | undefined;

async function run(ids: string[], isAutomatic: boolean): Promise<RefreshReport | undefined> {
  const controller = new AbortController();
  const { signal } = controller;
  current = { controller, isAutomatic };
  const refresh = (): Promise<RefreshReport> => {
    refreshProgress.value = { done: 0, total: ids.length };
    const onProgress = (progress: Progress): void => {
      if (!signal.aborted) refreshProgress.value = progress;
    };
    return inBackground('refreshFeeds', ids, { signal, onProgress });
  };
  try {
    // The lock only spares publishers the same requests from two tabs. A reader who asks is never refused.
    const report = await (isAutomatic ? ifLockIsFree('refresh', signal, refresh) : refresh());
    return signal.aborted ? undefined : report;
  } finally {
    if (current?.controller === controller) cancelRefresh();
  }
}

export function cancelRefresh({ onlyAutomatic = false } = {}): void {
  if (onlyAutomatic && !current?.isAutomatic) return;
  current?.controller.abort();
  current = undefined;
  refreshProgress.value = null;
}

export async function refreshDueFeeds(): Promise<void> {
  if (!isOnline.value) return;
  const feeds = await readFeeds();
  const now = Date.now();
  const due = feeds.filter(
    (feed) => isDue(feed, preferences.value.refreshMinutes, now) && !mustWait(feed, feeds, now),
  );
  if (due.length > 0 && !current)
    await run(
      due.map(({ id }) => id),
      true,
    );
}

/** Refreshes on request, and says how it went. */
export async function refreshNow(ids: string[]): Promise<void> {
  cancelRefresh();
  const report = await run(ids, false);
  if (!report) return;
  showToast(report.ourProblem ? t.feeds.problem(report.ourProblem) : t.feeds.refreshed(report));
}
