import { readFeed } from '../../formats/feed/read';
import type { ParsedFeed } from '../../formats/model';
import { discoverFeeds } from '../../formats/page/discover';
import { announce } from '../../store/changes';
import { blankStatus, changeSubscriptions, readFeeds } from '../../store/feeds';
import type { FetchProblem } from '../../store/fetch-problem';
import type { JobContext } from '../../workers/calls';
import type { Fetched } from '../net/exchange';
import { fetchFirst } from '../net/fetch';
import { isPageWithoutFeed, problemOf } from '../net/problem';
import { ingest } from '../refresh/ingest';
import { FEED_TYPES } from '../refresh/refresh';
import { afterSuccess } from '../refresh/schedule';
import { addressesFor, feedFinder, feedIdFor } from './address';

export interface FeedChoice {
  url: string;
  title: string;
}

export type SubscribeOutcome =
  | { kind: 'subscribed' | 'already-subscribed'; feedId: string; title: string }
  | { kind: 'choose'; choices: FeedChoice[] }
  | { kind: 'failed'; problem: FetchProblem };

/** Where sites keep a feed that their pages do not mention. */
const USUAL_PATHS = ['feed', 'feed.xml', 'rss.xml', 'atom.xml', 'index.xml', 'rss', 'feed.json'];

interface Download {
  url: string;
  fetched: Fetched;
}

async function download(addresses: string[], signal: AbortSignal): Promise<Download> {
  const { address, fetched } = await fetchFirst(addresses, { headers: { accept: FEED_TYPES }, signal });
  return { url: fetched.permanentUrl ?? address, fetched };
}

async function guessFeed(pageUrl: string, signal: AbortSignal): Promise<FeedChoice[]> {
  const folders = [new URL(pageUrl).pathname.replace(/\/[^/]*\.\w+$|\/?$/, '/'), '/'];
  for (const path of new Set(folders.flatMap((folder) => USUAL_PATHS.map((name) => folder + name)))) {
    try {
      const { url, fetched } = await download([new URL(path, pageUrl).href], signal);
      return [{ url, title: readFeed(fetched).title }];
    } catch (error) {
      if (signal.aborted || problemOf(error).kind === 'network') break;
    }
  }
  return [];
}

async function add({ url, fetched }: Download, parsed: ParsedFeed): Promise<SubscribeOutcome> {
  const known = feedFinder(await readFeeds())(url);
  if (known?.subscribed) return { kind: 'already-subscribed', feedId: known.id, title: known.title };
  const feedId = known?.id ?? feedIdFor(url);
  await changeSubscriptions([[feedId, { url, subscribed: true }]]);
  await ingest(afterSuccess(blankStatus(feedId), fetched, Date.now()), parsed);
  announce('feeds', [feedId]);
  announce('items');
  return { kind: 'subscribed', feedId, title: known?.customTitle || parsed.title || new URL(url).host };
}

async function subscribeAt(addresses: string[], signal: AbortSignal): Promise<SubscribeOutcome> {
  const found = await download(addresses, signal);
  try {
    return await add(found, readFeed(found.fetched));
  } catch (error) {
    if (!isPageWithoutFeed(problemOf(error))) throw error;
    const named = discoverFeeds(found.fetched);
    const choices = named.length > 0 ? named : await guessFeed(found.fetched.url, signal);
    if (choices.length === 0) throw error;
    if (choices.length > 1) return { kind: 'choose', choices };
    const only = await download(
      choices.map(({ url }) => url),
      signal,
    );
    return add(only, readFeed(only.fetched));
  }
}

/** Subscribes to the feed at a typed address, or to the one feed of the site there, or lists the site's feeds. */
export async function subscribe(typed: string, { signal }: JobContext): Promise<SubscribeOutcome> {
  try {
    return await subscribeAt(addressesFor(typed), signal);
  } catch (error) {
    return { kind: 'failed', problem: problemOf(error) };
  }
}
