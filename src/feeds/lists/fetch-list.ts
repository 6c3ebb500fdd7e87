// The worker's side of fetching a list from its own screen.
import { readXmlList } from '../../formats/list/read';
import { announce } from '../../store/changes';
import { readFeedById, saveFeedStatus } from '../../store/feeds';
import type { FetchProblem } from '../../store/fetch-problem';
import { readStoredList } from '../../store/xml-lists';
import type { JobContext } from '../../workers/calls';
import { FEED_TYPES, fetchResource } from '../net/fetch';
import { ourProblemIn, problemOf } from '../net/problem';
import { afterFailure, afterSuccess, isResting } from '../refresh/schedule';
import { coordinateParameters, withoutParameters, withParameters, type Coordinates } from './coordinates';
import { listIdFor } from './kinds';
import { storeList } from './store-list';

/** A list that makes up new addresses for ever would otherwise never end. */
const MAX_SUB_LISTS_AT_ONCE = 200;

interface ListRequest {
  feedId: string;
  /** Of the subscription or of one of its sub-lists. */
  url: string;
  coordinates?: Coordinates;
}

/** Resolves with why it failed, in which case the stored copy is untouched, or with null. */
export async function fetchList(
  { feedId, url, coordinates }: ListRequest,
  { signal, onProgress }: JobContext,
): Promise<FetchProblem | null> {
  const feed = await readFeedById(feedId);
  const listId = listIdFor(feed, url);
  if (listId === feedId && isResting(feed.status, Date.now())) return feed.status.problem;
  const maySend = coordinates && (await readStoredList(listId))?.sendsLocation;
  const sent = maySend ? coordinateParameters(feed, coordinates) : [];
  try {
    const headers = { accept: FEED_TYPES };
    const fetched = await fetchResource(withParameters(url, sent), { headers, signal, onProgress });
    const source = { ...fetched, url: withoutParameters(fetched.url, sent) };
    const list = readXmlList(source, feed);
    // A server that repeats its query in its links would hand the coordinates on to sub-lists.
    for (const entry of list.items) {
      if (entry.link && entry.subListTitle !== null) entry.link = withoutParameters(entry.link, sent);
    }
    signal.throwIfAborted();
    // The validators of an answer for one place say nothing about the answer without it.
    const answer = maySend ? { ...fetched, etag: null, lastModified: null } : fetched;
    await storeList(feed, listId, list, source, afterSuccess(feed.status, answer, Date.now()));
    return null;
  } catch (error) {
    if (signal.aborted) return null;
    const ours = ourProblemIn(error);
    if (!ours && listId === feedId) {
      await saveFeedStatus(afterFailure(feed.status, error, Date.now()));
      announce('feeds', [feedId]);
    }
    return ours ?? problemOf(error);
  }
}

/** Fetches the sub-lists that are not stored yet, nearest first, and never with coordinates. */
export async function keepSubLists(
  feedId: string,
  { signal, onProgress }: JobContext,
): Promise<{ kept: number; failed: number; left: number }> {
  const report = { kept: 0, failed: 0, left: 0 };
  const addresses = new Map([[feedId, '']]);
  let fetches = 0;
  for (const [id, url] of addresses) {
    if (signal.aborted) break;
    if (url && !(await readStoredList(id))) {
      if (++fetches > MAX_SUB_LISTS_AT_ONCE) report.left++;
      else if (await fetchList({ feedId, url }, { signal, onProgress: () => {} })) report.failed++;
    }
    const list = await readStoredList(id);
    if (list && url) report.kept++;
    for (const { subListId, link } of list?.entries ?? []) {
      if (subListId && link && !addresses.has(subListId)) addresses.set(subListId, link);
    }
    onProgress({ done: report.kept + report.failed, total: addresses.size - 1 });
  }
  return report;
}
