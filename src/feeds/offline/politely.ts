import { inBatches } from '../../formats/collections';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../formats/durations';
import { hostIn } from '../../formats/host';
import { isStorageFull } from '../../store/database';
import type { FetchProblem } from '../../store/fetch-problem';
import { keepMisses, missId, readMiss, storeMiss, type MissKind } from '../../store/misses';
import type { Miss } from '../../store/offline-schema';
import { hasFault, hasStatus, ourProblemIn, problemOf } from '../net/problem';
import { runPool } from '../refresh/pool';
import { requestedWait } from '../refresh/schedule';

/** The wait after each failure in a row. One more failure gives the address up. */
const WAITS_MS = [5 * MINUTE_MS, HOUR_MS, 6 * HOUR_MS, DAY_MS];
const LONGEST_WAIT_MS = Math.max(...WAITS_MS);
/** Few enough that the order of `wanted` is kept, and enough that one slow host does not hold up the rest. */
const POOL_SIZE = 100;

function mayPass(problem: FetchProblem): boolean {
  if (problem.kind === 'http') return problem.status >= 500 || [408, 429].includes(problem.status);
  return problem.kind !== 'format' && !hasFault(problem, 'too-large', 'bad-address', 'too-many-redirects');
}

/** A wait longer than any that is ever set was set by a wrong clock. */
const isWaiting = ({ retryAt }: Miss, now: number): boolean =>
  retryAt !== null && retryAt > now && retryAt <= now + LONGEST_WAIT_MS;

/** Whether the host's other addresses would fare no better. */
const concernsHost = (problem: FetchProblem): boolean =>
  hasStatus(problem, 429) ||
  hasStatus(problem, 503) ||
  hasFault(problem, 'timeout', 'unreachable', 'unknown-host', 'bad-certificate', 'cors');

export async function recordMiss(kind: MissKind, address: string, error: unknown): Promise<void> {
  const problem = problemOf(error);
  const now = Date.now();
  const last = await readMiss(kind, address);
  // A reader who asks before the wait is over repeats the last try, and uses up none of the later ones.
  const tries = last ? last.tries - Number(isWaiting(last, now)) : 0;
  const wait = mayPass(problem) ? WAITS_MS[tries] : undefined;
  const asked = Math.min(requestedWait(error, now) ?? 0, LONGEST_WAIT_MS);
  const retryAt = wait === undefined ? null : now + Math.max(wait, asked);
  await storeMiss({ id: missId(kind, address), problem, tries: tries + 1, retryAt });
}

interface Errand<Task> {
  kind: MissKind;
  /** All that is still to be fetched, the most wanted first. */
  wanted: Task[];
  perHost: number;
  signal: AbortSignal;
  fetchOne: (task: Task) => Promise<void>;
}

/**
 * Fetches in the background, three at a time. A failure is tried again by a later call, less and less often, and a
 * host that is down or asks for a pause is left alone. No network ends the call and blames no one. It rejects only
 * when the store fails, as on a full disk.
 */
export async function fetchPolitely<Task extends { url: string }>(errand: Errand<Task>): Promise<void> {
  const { kind, wanted, perHost, signal, fetchOne } = errand;
  const misses = await keepMisses(
    kind,
    wanted.map(({ url }) => url),
  );
  const now = Date.now();
  const resting = new Set(
    [...misses]
      .filter(([, miss]) => isWaiting(miss, now) && hasStatus(miss.problem, 429))
      .map(([url]) => hostIn(url)),
  );
  const due = wanted.filter(({ url }) => {
    const miss = misses.get(url);
    return !miss || (miss.retryAt !== null && !isWaiting(miss, now));
  });

  let isCutOff = false;
  const storeErrors: unknown[] = [];
  const mayGoOn = (): boolean => !isCutOff && !signal.aborted && storeErrors.length === 0;
  const attempt = async (task: Task): Promise<void> => {
    if (!mayGoOn() || resting.has(hostIn(task.url))) return;
    try {
      await fetchOne(task);
    } catch (error) {
      if (isStorageFull(error)) throw error;
      if (concernsHost(problemOf(error))) resting.add(hostIn(task.url));
      if (ourProblemIn(error)) isCutOff = true;
      else if (!signal.aborted) await recordMiss(kind, task.url, error);
    }
  };
  const limits = { atOnce: 3, perGroup: perHost, groupOf: ({ url }: Task) => hostIn(url) };
  for (const batch of inBatches(due, POOL_SIZE)) {
    if (!mayGoOn()) break;
    await runPool(batch, limits, (task) =>
      attempt(task).catch((error: unknown) => void storeErrors.push(error)),
    );
  }
  if (storeErrors.length > 0) throw storeErrors[0];
}
