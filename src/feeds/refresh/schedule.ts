import type { Feed } from '../../store/feeds';
import type { FeedStatus } from '../../store/schema';
import type { Fetched } from '../net/exchange';
import { FetchError, hasStatus, problemOf } from '../net/problem';

const MINUTE_MS = 60_000;
const HOUR_MS = 60 * MINUTE_MS;
const DAY_MS = 24 * HOUR_MS;
/** Some servers answer "not modified" for ever, so now and then a feed is fetched without validators. */
const UNCONDITIONAL_EVERY_MS = 3 * DAY_MS;

export const hostOf = (feed: Feed): string => new URL(feed.url).host;

export const isRetired = (feed: Feed): boolean => hasStatus(feed.status.problem, 410);

/** The wait doubles with each failure in a row, up to a day. */
export function isDue(feed: Feed, refreshMinutes: number, now: number): boolean {
  const { checkedAt, failures } = feed.status;
  if (!feed.subscribed || isRetired(feed)) return false;
  if (checkedAt === null) return true;
  if (refreshMinutes === 0) return false;
  const wait = Math.min(refreshMinutes * MINUTE_MS * 2 ** Math.max(0, failures - 1), DAY_MS);
  // A check that lies in the future was made by a wrong clock.
  return checkedAt > now || now - checkedAt >= wait;
}

/** Whether the publisher has asked for a pause: for this feed, or with a 429 for any feed on its host. */
export function mustWait(feed: Feed, all: Feed[], now: number): boolean {
  const isResting = ({ retryAt }: FeedStatus): boolean =>
    retryAt !== null && retryAt > now && retryAt <= now + DAY_MS;
  const limitsHost = (other: Feed): boolean =>
    isResting(other.status) && hasStatus(other.status.problem, 429) && hostOf(other) === hostOf(feed);
  return isResting(feed.status) || all.some(limitsHost);
}

export function validatorsFor(status: FeedStatus, now: number): Record<string, string | null> {
  const isRecent =
    status.downloadedAt !== null && Math.abs(now - status.downloadedAt) < UNCONDITIONAL_EVERY_MS;
  return isRecent ? { 'if-none-match': status.etag, 'if-modified-since': status.lastModified } : {};
}

export function afterSuccess(status: FeedStatus, fetched: Fetched, now: number): FeedStatus {
  const isUnchanged = fetched.status === 304;
  return {
    ...status,
    // A "not modified" may renew either validator and leave out the other.
    etag: fetched.etag ?? (isUnchanged ? status.etag : null),
    lastModified: fetched.lastModified ?? (isUnchanged ? status.lastModified : null),
    downloadedAt: isUnchanged ? status.downloadedAt : now,
    checkedAt: now,
    succeededAt: now,
    failures: 0,
    retryAt: null,
    problem: null,
  };
}

/** Retry-After is either seconds or a date. */
export function requestedWait(error: unknown, now: number): number | undefined {
  const retryAfter = error instanceof FetchError ? error.retryAfter : null;
  if (!retryAfter) return undefined;
  const wait = /^\d+$/.test(retryAfter.trim()) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
  return Number.isNaN(wait) ? undefined : wait;
}

export function afterFailure(status: FeedStatus, error: unknown, now: number): FeedStatus {
  const problem = problemOf(error);
  const asked = requestedWait(error, now);
  const wait = asked ?? (hasStatus(problem, 429) ? 15 * MINUTE_MS * 2 ** status.failures : undefined);
  const retryAt = wait === undefined ? null : now + Math.min(wait, DAY_MS);
  return { ...status, problem, retryAt, checkedAt: now, failures: status.failures + 1 };
}
