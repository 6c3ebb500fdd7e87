import { readFeeds } from '../../store/feeds';
import type { FetchProblem } from '../../store/fetch-problem';
import { idsWithFullText, readFullText, storeFullText } from '../../store/full-texts';
import { feedIdOf, SAVED } from '../../store/item-rows';
import { readItemRow } from '../../store/items';
import { listIds, readRows } from '../../store/lists';
import type { JobContext } from '../../workers/calls';
import type { FetchOptions } from '../net/exchange';
import { fetchFirst } from '../net/fetch';
import { ourProblemIn, problemOf } from '../net/problem';
import { fetchPolitely, recordMiss } from '../offline/politely';
import { SUMMARY_LENGTH } from '../refresh/ingest';

const PAGE_TYPES = 'text/html, application/xhtml+xml, text/plain;q=0.9, */*;q=0.5';

export interface PageRequest {
  id: string;
  url: string;
}

/** Pages that the reader is waiting for, which the background must not ask for a second time. */
const requested = new Set<string>();

async function storePage({ id, url }: PageRequest, options: FetchOptions): Promise<void> {
  const mayUseHttp = url.startsWith('https:') && (await readItemRow(id))?.isSchemeGuessed;
  const fallbacks = mayUseHttp ? [url.replace('https:', 'http:')] : [];
  const { address, fetched } = await fetchFirst([url, ...fallbacks], {
    ...options,
    headers: { accept: PAGE_TYPES },
  });
  const { readArticle } = await import('../../formats/page/article');
  const { content, language, title, author, thumbnail, summary, published } = readArticle(fetched);
  await storeFullText(
    { id, content, language, isSetAside: false },
    {
      title,
      author,
      thumbnail,
      link: address,
      summary: summary.slice(0, SUMMARY_LENGTH),
      published: published ? Date.parse(published) : null,
    },
  );
}

/** Fetches an item's page because the reader asked. Resolves with what went wrong, if anything did. */
export async function fetchPage(request: PageRequest, context: JobContext): Promise<FetchProblem | null> {
  requested.add(request.id);
  try {
    await storePage(request, context);
    return null;
  } catch (error) {
    if (context.signal.aborted) return null;
    const ours = ourProblemIn(error);
    if (!ours) await recordMiss('page', request.url, error);
    return ours ?? problemOf(error);
  } finally {
    requested.delete(request.id);
  }
}

async function wantedPages(): Promise<PageRequest[]> {
  const feeds = (await readFeeds()).filter((feed) => feed.subscribed && feed.wantsFullText);
  const feedIds = new Set([SAVED, ...feeds.map(({ id }) => id)]);
  const names = feeds.length > 0 ? [SAVED, 'starred', 'unread'] : [SAVED];
  const listed = await Promise.all(names.map((name) => listIds('items', name)));
  const fetched = await idsWithFullText();
  const ids = [...new Set(listed.flat())].filter((id) => feedIds.has(feedIdOf(id)) && !fetched.has(id));
  return (await readRows('items', ids)).flatMap(({ id, link }) => (link ? { id, url: link } : []));
}

/** Fetches the saved pages that are still missing, then those of feeds that always want their full text. */
export async function fetchWantedPages(signal: AbortSignal): Promise<void> {
  await fetchPolitely({
    kind: 'page',
    wanted: await wantedPages(),
    perHost: 1,
    signal,
    fetchOne: async (request) => {
      if (!requested.has(request.id) && !(await readFullText(request.id)))
        await storePage(request, { signal });
    },
  });
}
