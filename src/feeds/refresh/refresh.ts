import { logActivity } from '../../store/activity';
import { announce } from '../../store/changes';
import { changeSubscriptions, readFeeds, saveFeedStatus, type Feed } from '../../store/feeds';
import type { FetchProblem } from '../../store/fetch-problem';
import { readStoredList } from '../../store/xml-lists';
import type { JobContext } from '../../workers/calls';
import { hasFetchableAddress } from '../lists/kinds';
import { readAsKnown, takeIn } from '../lists/take-in';
import { FEED_TYPES, fetchResource } from '../net/fetch';
import { FetchError, ourProblemIn, problemOf } from '../net/problem';
import { feedIdFor } from '../subscriptions/address';
import { runPool } from './pool';
import { afterFailure, afterSuccess, hostOf, mustWait, validatorsFor } from './schedule';

/** A browser opens six connections to the relay, and pictures and sync need some of them. */
const LIMITS = { atOnce: 4, perGroup: 2, groupOf: hostOf };
/** Each announcement moves the rows of a list that someone may be reading, so in a long refresh they grow rarer. */
const FIRST_ANNOUNCEMENT_MS = 1000;
const LONGEST_SILENCE_MS = 8000;

export interface RefreshReport {
  added: number;
  failed: number;
  /** Feeds left alone because their publisher asked for a pause. */
  postponed: number;
  /** A problem on this side, such as no network, which is not held against any feed. */
  ourProblem: FetchProblem | null;
}

/** Following a move to a feed that is already subscribed to would show each of its items twice. */
function checkMove(feed: Feed, url: string, all: Feed[]): void {
  const id = feedIdFor(url);
  if (id === feedIdFor(feed.url)) return;
  const other = all.find((each) => each.subscribed && feedIdFor(each.url) === id);
  if (other) throw new FetchError({ kind: 'merged', into: other.title });
}

/** Devices that followed a feed before and after it moved bring one subscription each. The last is kept going. */
function checkTwin(feed: Feed, all: Feed[]): void {
  const twin = all.findLast(({ subscribed, url }) => subscribed && url === feed.url);
  if (twin && twin !== feed) throw new FetchError({ kind: 'merged', into: twin.title });
}

async function refreshFeed(feed: Feed, all: Feed[], signal: AbortSignal): Promise<number> {
  checkTwin(feed, all);
  // Only the list's own screen can ask where the reader is.
  if (feed.status.listKind && (await readStoredList(feed.id))?.sendsLocation) return 0;
  const headers = { accept: FEED_TYPES, ...validatorsFor(feed.status, Date.now()) };
  const fetched = await fetchResource(feed.url, { headers, signal });
  const parsed = fetched.status === 304 ? undefined : readAsKnown(feed, fetched);
  // Only now: a move to something that is not a feed, such as a parked domain, must not replace the address.
  if (fetched.permanentUrl && fetched.permanentUrl !== feed.url) {
    checkMove(feed, fetched.permanentUrl, all);
    feed.url = fetched.permanentUrl;
    await changeSubscriptions([[feed.id, { url: feed.url }]]);
  }
  const status = afterSuccess(feed.status, fetched, Date.now());
  if (parsed) return takeIn(feed, parsed, fetched, status);
  await saveFeedStatus(status);
  return 0;
}

function announceAll(): void {
  announce('feeds');
  announce('items');
}

/** Fetches the given feeds, in that order. Each one's outcome is stored with it, and none stops another. */
export async function refreshFeeds(
  ids: string[],
  { signal, onProgress }: JobContext,
): Promise<RefreshReport> {
  const all = await readFeeds();
  const byId = new Map(all.map((feed) => [feed.id, feed]));
  const feeds = ids
    .flatMap((id) => byId.get(id) ?? [])
    .filter((feed) => feed.subscribed && hasFetchableAddress(feed));
  const report: RefreshReport = { added: 0, failed: 0, postponed: 0, ourProblem: null };
  let done = 0;
  let announcedAt = Date.now();
  let silence = FIRST_ANNOUNCEMENT_MS;

  const recordFailure = async (feed: Feed, error: unknown): Promise<void> => {
    const ours = ourProblemIn(error);
    if (ours) {
      report.ourProblem = ours;
      return;
    }
    report.failed++;
    feed.status = afterFailure(feed.status, error, Date.now());
    await saveFeedStatus(feed.status).catch((failure: unknown) => {
      report.ourProblem = ourProblemIn(failure) ?? problemOf(failure);
    });
  };

  await runPool(feeds, LIMITS, async (feed) => {
    if (signal.aborted || report.ourProblem?.kind === 'storage-full') return;
    try {
      if (mustWait(feed, all, Date.now())) {
        report.postponed++;
      } else {
        const added = await refreshFeed(feed, all, signal);
        report.added += added;
      }
    } catch (error) {
      if (!signal.aborted) await recordFailure(feed, error);
    }
    onProgress({ done: ++done, total: feeds.length });
    if (Date.now() - announcedAt < silence) return;
    announcedAt = Date.now();
    silence = Math.min(silence * 2, LONGEST_SILENCE_MS);
    announceAll();
  });
  announceAll();
  if (report.added > 0) {
    await logActivity({ kind: 'refreshed', title: '', count: report.added, path: '/feeds?show=unread' });
  }
  return report;
}
