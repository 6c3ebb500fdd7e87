import type { ParsedList } from '../../formats/list/model';
import { readFeedOrList } from '../../formats/list/read';
import { isSearchAddress } from '../../formats/list/search-address';
import type { ParsedFeed } from '../../formats/model';
import { announce } from '../../store/changes';
import { blankStatus, changeSubscriptions, readFeedById, readFeeds } from '../../store/feeds';
import type { FetchProblem } from '../../store/fetch-problem';
import type { JobContext } from '../../workers/calls';
import { takeIn } from '../lists/take-in';
import type { Fetched } from '../net/exchange';
import { isPageWithoutFeed, problemOf } from '../net/problem';
import { afterSuccess } from '../refresh/schedule';
import { addressesFor, feedFinder, feedIdFor } from './address';
import { download, feedsOfPage, type Answer, type FeedChoice } from './find-feeds';

export type SubscribeOutcome =
  | { kind: 'subscribed' | 'already-subscribed'; feedId: string; title: string }
  | { kind: 'choose'; choices: FeedChoice[] }
  | { kind: 'failed'; problem: FetchProblem };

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
    const choices = await feedsOfPage(found.fetched, context.signal);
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
