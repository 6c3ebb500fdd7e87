import { readFeed } from '../../formats/feed/read';
import { identify } from '../../formats/identify';
import { discoverFeeds } from '../../formats/page/discover';
import type { FetchProblem } from '../../store/fetch-problem';
import type { JobContext } from '../../workers/calls';
import type { Fetched } from '../net/exchange';
import { FEED_TYPES, fetchFirst } from '../net/fetch';
import { ourProblemIn, problemOf } from '../net/problem';
import { addressesFor } from './address';

export interface FeedChoice {
  url: string;
  title: string;
}

/** Where sites keep a feed that their pages do not mention. */
const USUAL_PATHS = ['feed', 'feed.xml', 'rss.xml', 'atom.xml', 'index.xml', 'rss', 'feed.json'];

/** `url` is the address to subscribe to, after any permanent move. */
export interface Answer {
  url: string;
  fetched: Fetched;
}

export async function download(addresses: string[], context: Partial<JobContext>): Promise<Answer> {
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

/** The feeds that a web page names, or else the first one in a usual place. */
export async function feedsOfPage(page: Fetched, signal: AbortSignal): Promise<FeedChoice[]> {
  const named = discoverFeeds(page);
  return named.length > 0 ? named : guessFeed(page.url, signal);
}

/** What a typed address leads to: the feeds of a web page, or else whatever is there. Failing that, why not. */
export async function findFeeds(
  typed: string,
  context: JobContext,
): Promise<[FeedChoice, ...FeedChoice[]] | FetchProblem> {
  try {
    const { url, fetched } = await download(addressesFor(typed), context);
    if (identify(fetched).kind !== 'web-page') return [{ url, title: '' }];
    const [first, ...others] = await feedsOfPage(fetched, context.signal);
    return first ? [first, ...others] : { kind: 'format', format: { code: 'not-a-feed', found: 'web-page' } };
  } catch (error) {
    return ourProblemIn(error) ?? problemOf(error);
  }
}
