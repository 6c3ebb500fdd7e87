import { readFeed } from '../../formats/feed/read';
import type { ParsedList } from '../../formats/list/model';
import { readFeedOrList } from '../../formats/list/read';
import { isSearchAddress } from '../../formats/list/search-address';
import type { ParsedFeed } from '../../formats/model';
import { discoverFeeds } from '../../formats/page/discover';
import { announce } from '../../store/changes';
import { blankStatus, changeSubscriptions, readFeedById, readFeeds } from '../../store/feeds';
import type { FetchProblem } from '../../store/fetch-problem';
import type { JobContext } from '../../workers/calls';
import { takeIn } from '../lists/take-in';
import type { Fetched } from '../net/exchange';
import { FEED_TYPES, fetchFirst } from '../net/fetch';
import { isPageWithoutFeed, problemOf } from '../net/problem';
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

/** `url` is the address to subscribe to, after any permanent move. */
interface Answer {
  url: string;
  fetched: Fetched;
}

async function download(addresses: string[], context: Partial<JobContext>): Promise<Answer> {
  const { address, fetched } = await fetchFirst(addresses, { headers: { accept: FEED_TYPES }, ...context });
  return { url: fetched.permanentUrl ?? address, fetched };
}

async function guessFeed(pageUrl: string, signal: AbortSignal): Promise<FeedChoice[]> {
  const folders = [new URL(pageUrl).pathname.replace(/\/[^/]*\.\w+$|\/?$/, '/'), '/'];
  for (const path of new Set(folders.flatMap((folder) => USUAL_PATHS.map((name) => folder + name)))) {
    try {
      const { url, fetched } = await download([new URL(path, pageUrl).href], { signal });
      return [{ url, title: readFeed(fetched).title }];
    } catch (error) {
      if (signal.aborted || problemOf(error).kind === 'network') break;
    }
  }
  return [];
}

/** A search feed comes with nothing to store. */
async function add(
  url: string,
  first?: { fetched: Fetched; parsed: ParsedFeed | ParsedList },
): Promise<SubscribeOutcome> {
  const known = feedFinder(await readFeeds())(url);
  if (known?.subscribed) return { kind: 'already-subscribed', feedId: known.id, title: known.title };
  const feedId = known?.id ?? feedIdFor(url);
  await changeSubscriptions([[feedId, { url, subscribed: true }]]);
  if (first) {
    const { fetched, parsed } = first;
    await takeIn(
      await readFeedById(feedId),
      parsed,
      fetched,
      afterSuccess(blankStatus(feedId), fetched, Date.now()),
    );
  }
  announce('feeds', [feedId]);
  announce('items');
  return { kind: 'subscribed', feedId, title: (await readFeedById(feedId)).title };
}

async function addAnswer({ url, fetched }: Answer): Promise<SubscribeOutcome> {
  // A record list that was followed before keeps its choice of fields, on which its marks depend.
  const known = feedFinder(await readFeeds())(url);
  return add(url, { fetched, parsed: readFeedOrList(fetched, known) });
}

async function subscribeAt(addresses: string[], context: JobContext): Promise<SubscribeOutcome> {
  const template = addresses.find(isSearchAddress);
  if (template) return add(template);
  const found = await download(addresses, context);
  try {
    return await addAnswer(found);
  } catch (error) {
    if (!isPageWithoutFeed(problemOf(error))) throw error;
    const named = discoverFeeds(found.fetched);
    const choices = named.length > 0 ? named : await guessFeed(found.fetched.url, context.signal);
    if (choices.length === 0) throw error;
    if (choices.length > 1) return { kind: 'choose', choices };
    const only = await download(
      choices.map(({ url }) => url),
      context,
    );
    return addAnswer(only);
  }
}

/** Subscribes to the feed at a typed address, or to the one feed of the site there, or lists the site's feeds. */
export async function subscribe(typed: string, context: JobContext): Promise<SubscribeOutcome> {
  try {
    return await subscribeAt(addressesFor(typed), context);
  } catch (error) {
    return { kind: 'failed', problem: problemOf(error) };
  }
}
