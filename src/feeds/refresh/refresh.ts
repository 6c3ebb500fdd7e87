import { readFeed } from '../../formats/feed/read';
import { announce } from '../../store/changes';
import { changeSubscriptions, readFeeds, saveFeedStatus, type Feed } from '../../store/feeds';
import type { FetchProblem } from '../../store/fetch-problem';
import type { JobContext } from '../../workers/calls';
import { fetchResource } from '../net/fetch';
import { isOurProblem, problemOf } from '../net/problem';
import { ingest } from './ingest';
import { runPool } from './pool';
import { afterFailure, afterSuccess, hostOf, mustWait, validatorsFor } from './schedule';

export const FEED_TYPES =
  'application/atom+xml, application/rss+xml, application/feed+json, application/xml;q=0.9, */*;q=0.8';

/** A browser opens six connections to the relay, and pictures and sync need some of them. */
const LIMITS = { atOnce: 4, perGroup: 2, groupOf: hostOf };
const ANNOUNCE_EVERY_MS = 500;

export interface RefreshReport {
  added: number;
  failed: number;
  /** Feeds left alone because their publisher asked for a pause. */
  postponed: number;
  /** A problem on this side, such as no network, which is not held against any feed. */
  ourProblem: FetchProblem | null;
}

async function refreshFeed(feed: Feed, signal: AbortSignal): Promise<number> {
  const headers = { accept: FEED_TYPES, ...validatorsFor(feed.status, Date.now()) };
  const fetched = await fetchResource(feed.url, { headers, signal });
  const status = afterSuccess(feed.status, fetched, Date.now());
  let added = 0;
  if (fetched.status === 304) await saveFeedStatus(status);
  else added = await ingest(status, readFeed(fetched));
  // Only now: a move to something that is not a feed, such as a parked domain, must not replace the address.
  if (fetched.permanentUrl && fetched.permanentUrl !== feed.url) {
    await changeSubscriptions([[feed.id, { url: fetched.permanentUrl }]]);
  }
  return added;
}

function announceAll(): void {
  announce('feeds');
  announce('items');
}

/** Fetches the given feeds. Each one's outcome is stored with it, and none stops another. */
export async function refreshFeeds(
  ids: string[],
  { signal, onProgress }: JobContext,
): Promise<RefreshReport> {
  const all = await readFeeds();
  const wanted = new Set(ids);
  const feeds = all.filter((feed) => feed.subscribed && wanted.has(feed.id));
  const report: RefreshReport = { added: 0, failed: 0, postponed: 0, ourProblem: null };
  let done = 0;
  let announcedAt = Date.now();

  const recordFailure = async (feed: Feed, error: unknown): Promise<void> => {
    const problem = problemOf(error);
    if (isOurProblem(problem)) {
      report.ourProblem = problem;
      return;
    }
    report.failed++;
    feed.status = afterFailure(feed.status, error, Date.now());
    await saveFeedStatus(feed.status).catch((failure: unknown) => (report.ourProblem = problemOf(failure)));
  };

  await runPool(feeds, LIMITS, async (feed) => {
    if (signal.aborted) return;
    try {
      if (mustWait(feed, all, Date.now())) {
        report.postponed++;
      } else {
        const added = await refreshFeed(feed, signal);
        report.added += added;
      }
    } catch (error) {
      if (!signal.aborted) await recordFailure(feed, error);
    }
    onProgress({ done: ++done, total: feeds.length });
    if (Date.now() - announcedAt < ANNOUNCE_EVERY_MS) return;
    announcedAt = Date.now();
    announceAll();
  });
  announceAll();
  return report;
}
