import type { NetworkFault } from '../../store/fetch-problem';
import { appUrl } from '../../workers/app-url';
import { answersAtAll, fetchDirectly } from './direct';
import type { Fetched, FetchOptions } from './exchange';
import { FetchError, hasFault, networkError, problemOf } from './problem';
import { fetchByRelay, relayState } from './relay';

export const FEED_TYPES =
  'application/atom+xml, application/rss+xml, application/feed+json, application/xml;q=0.9, */*;q=0.8';

/** Undefined when the network failed, which `fetch` reports as a TypeError. */
async function ifAnswered(request: Promise<Fetched>): Promise<Fetched | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    // In a tunnel the connection goes silent, which is the site's fault only if our own host still answers.
    if (hasFault(problemOf(error), 'timeout') && (await relayState({ askAgain: true })) === 'down')
      throw networkError('offline');
    throw error;
  }
}

async function whyUnanswered(url: string): Promise<NetworkFault> {
  const [relay, siteAnswers] = await Promise.all([relayState({ askAgain: true }), answersAtAll(url)]);
  if (siteAnswers) return relay === 'absent' ? 'cors' : 'relay-down';
  if (relay === 'down') return 'offline';
  return location.protocol === 'https:' && url.startsWith('http:') ? 'mixed-content' : 'unreachable';
}

/**
 * Fetches any web address: through the relay where there is one, and otherwise directly. Resolves with a
 * success or a "not modified", and rejects with a FetchError for anything else.
 */
export async function fetchResource(url: string, options: FetchOptions = {}): Promise<Fetched> {
  const usesRelay = !url.startsWith(appUrl('./')) && (await relayState()) === 'present';
  const fetched =
    (usesRelay ? await ifAnswered(fetchByRelay(url, options)) : undefined) ??
    (await ifAnswered(fetchDirectly(url, options)));
  if (!fetched) throw networkError(await whyUnanswered(url));
  if (fetched.status >= 300 && fetched.status !== 304) {
    throw new FetchError({ kind: 'http', status: fetched.status }, fetched.retryAfter);
  }
  return fetched;
}

/** Fetches the first of the addresses that typed text may mean: a site without HTTPS is tried over HTTP. */
export async function fetchFirst(
  [address, ...fallbacks]: string[],
  options: FetchOptions,
): Promise<{ address: string; fetched: Fetched }> {
  if (!address) throw networkError('bad-address');
  try {
    return { address, fetched: await fetchResource(address, options) };
  } catch (error) {
    const lacksHttps = hasFault(
      problemOf(error),
      'unreachable',
      'bad-certificate',
      'broken-reply',
      'timeout',
    );
    if (lacksHttps && fallbacks.length > 0) return fetchFirst(fallbacks, options);
    throw error;
  }
}
