import type { Feed } from '../../store/feeds';
import { hash } from '../../store/ids';
import { bareAddress } from '../refresh/marks';

/** The addresses that typed text may mean, likeliest first. Empty when it is no web address. */
export function addressesFor(typed: string): string[] {
  const text = typed.trim().replace(/^(feeds?|pcast|itpc|podcast):(\/\/)?/i, '');
  const hasScheme = /^[a-z][a-z\d+.-]*:(?!\d+([/?#]|$))/i.test(text);
  const candidates = hasScheme
    ? [text]
    : ['https://', 'http://'].map((scheme) => scheme + text.replace(/^\/\//, ''));
  return candidates.flatMap((candidate) => {
    const url = URL.canParse(candidate) ? new URL(candidate) : undefined;
    // Chromium escapes a space in a host name where other parsers refuse it.
    if (!url || !/^https?:$/.test(url.protocol) || url.host.includes('%')) return [];
    url.hash = '';
    return url.href;
  });
}

/** Derived from the address first subscribed to, so that devices agree on it. It survives a move. */
export function feedIdFor(url: string): string {
  return hash(bareAddress(url));
}

/** Finds the feed that is, or once was, at an address. A current subscription comes before a past one. */
export function feedFinder(feeds: Feed[]): (url: string) => Feed | undefined {
  const byId = new Map<string, Feed>();
  for (const feed of feeds.toSorted((left, right) => Number(left.subscribed) - Number(right.subscribed))) {
    byId.set(feed.id, feed).set(feedIdFor(feed.url), feed);
  }
  return (url) => byId.get(feedIdFor(url));
}
