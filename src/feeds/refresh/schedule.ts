import { DAY_MS, MINUTE_MS } from '../../formats/durations';
import { hostIn } from '../../formats/host';
import type { Feed } from '../../store/feeds';
import type { FeedStatus } from '../../store/schema';
import { hasFetchableAddress } from '../lists/kinds';
import type { Fetched } from '../net/exchange';
import { FetchError, hasStatus, problemOf } from '../net/problem';

/** Some servers answer "not modified" for ever, so now and then a feed is fetched without validators. */
const UNCONDITIONAL_EVERY_MS = 3 * DAY_MS;

export const hostOf = (feed: Feed): string => hostIn(feed.url);

export const isRetired = (feed: Feed): boolean => hasStatus(feed.status.problem, 410);

/** The wait doubles with each failure in a row, up to a day. */
function isDue(feed: Feed, refreshMinutes: number, now: number): boolean {
  const { checkedAt, failures } = feed.status;
  if (!feed.subscribed || isRetired(feed) || !hasFetchableAddress(feed)) return false;
  if (checkedAt === null) return true;
  // An item list says for itself when it is to be fetched.
  if (refreshMinutes === 0 || feed.status.listKind === 'item-list') return false;
  const wait = Math.min(refreshMinutes * MINUTE_MS * 2 ** Math.max(0, failures - 1), DAY_MS);
  // A check that lies in the future was made by a wrong clock.
  return checkedAt > now || now - checkedAt >= wait;
}

/** No pause is longer than a day, so one that ends later was set by a wrong clock. */
export function isResting({ retryAt }: FeedStatus, now: number): boolean {
  return retryAt !== null && retryAt > now && retryAt <= now + DAY_MS;
}

/** Whether the publisher has asked for a pause: for this feed, or with a 429 for any feed on its host. */
export function mustWait(feed: Feed, all: Feed[], now: number): boolean {
  const limitsHost = (other: Feed): boolean =>
    isResting(other.status, now) && hasStatus(other.status.problem, 429) && hostOf(other) === hostOf(feed);
  return isResting(feed.status, now) || all.some(limitsHost);
}

/** The longest unchecked come first, so that refreshes which are cut short still reach every feed. */
export function dueFeedIds(feeds: Feed[], refreshMinutes: number, now: number): string[] {
  const resting = feeds.filter(({ status }) => isResting(status, now));
  return feeds
    .filter((feed) => isDue(feed, refreshMinutes, now) && !mustWait(feed, resting, now))
    .toSorted((left, right) => (left.status.checkedAt ?? 0) - (right.status.checkedAt ?? 0))
    .map(({ id }) => id);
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

/** Retry-After is either seconds or a date. One that is unreadable or already over asks for nothing. */
export function requestedWait(error: unknown, now: number): number | undefined {
  const retryAfter = error instanceof FetchError ? error.retryAfter : null;
  if (!retryAfter) return undefined;
  const wait = /^\d+$/.test(retryAfter.trim()) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
  return wait > 0 ? wait : undefined;
}

export function afterFailure(status: FeedStatus, error: unknown, now: number): FeedStatus {
  const problem = problemOf(error);
  const asked = requestedWait(error, now);
  const wait = asked ?? (hasStatus(problem, 429) ? 15 * MINUTE_MS * 2 ** status.failures : undefined);
  const retryAt = wait === undefined ? null : now + Math.min(wait, DAY_MS);
  return { ...status, problem, retryAt, checkedAt: now, failures: status.failures + 1 };
}
