// The page's side of refreshing: when to start, how far it has come, and stopping it.
import { MINUTE_MS } from '../../formats/durations';
import { readFeeds } from '../../store/feeds';
import { Cell } from '../../ui/cell';
import { isOnline } from '../../ui/environment';
import { t } from '../../ui/messages';
import { preferences } from '../../ui/preferences';
import { showToast } from '../../ui/toast';
import type { Progress } from '../../workers/calls';
import { inBackground } from '../../workers/client';
import { ifLockIsFree } from '../../workers/locks';
import { hasFault } from '../net/problem';
import type { RefreshReport } from './refresh';
import { dueFeedIds } from './schedule';

/** Feeds stay due after Cancel or a fault on this side, and must not be asked for again every minute. */
const POLL_REST_MS = 15 * MINUTE_MS;

export const refreshProgress = new Cell<Progress | null>(null);

let current: { controller: AbortController; isAutomatic: boolean } | undefined;
let pollsFrom = 0;

function restPolling(): void {
  pollsFrom = performance.now() + POLL_REST_MS;
}

function stop(): void {
  current?.controller.abort();
  current = undefined;
  refreshProgress.value = null;
}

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
    if (report?.ourProblem && !hasFault(report.ourProblem, 'offline')) restPolling();
    return signal.aborted ? undefined : report;
  } finally {
    if (current?.controller === controller) stop();
  }
}

export function cancelRefresh({ onlyAutomatic = false } = {}): void {
  if (!current || (onlyAutomatic && !current.isAutomatic)) return;
  if (!onlyAutomatic) restPolling();
  stop();
}

/** For when something has changed: the app is back on screen or online, or has new feeds. */
export async function refreshDueFeeds(): Promise<void> {
  pollsFrom = 0;
  if (!isOnline.value || current) return;
  const ids = dueFeedIds(await readFeeds(), preferences.value.refreshMinutes, Date.now());
  if (ids.length > 0 && !current) await run(ids, true);
}

/** For when only time has passed. */
export async function pollFeeds(): Promise<void> {
  if (performance.now() >= pollsFrom) await refreshDueFeeds();
}

/** Refreshes on request, and says how it went. */
export async function refreshNow(ids: string[]): Promise<void> {
  stop();
  const report = await run(ids, false);
  if (!report) return;
  showToast(report.ourProblem ? t.feeds.problem(report.ourProblem) : t.feeds.refreshed(report));
}
