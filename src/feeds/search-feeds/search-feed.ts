import { isList, type ListEntry } from '../../formats/list/model';
import { readFeedOrList } from '../../formats/list/read';
import { searchAddress } from '../../formats/list/search-address';
import type { ParsedItem } from '../../formats/model';
import { FormatError } from '../../formats/problem';
import { readFeedById } from '../../store/feeds';
import type { FetchProblem } from '../../store/fetch-problem';
import { replaceList } from '../../store/xml-lists';
import type { JobContext } from '../../workers/calls';
import { copyOf } from '../lists/store-list';
import { FEED_TYPES, fetchResource } from '../net/fetch';
import { ourProblemIn, problemOf } from '../net/problem';
import { SUMMARY_LENGTH } from '../refresh/ingest';

function resultOf(item: ParsedItem): ListEntry {
  const lines = item.summary ? [item.summary.slice(0, SUMMARY_LENGTH)] : [];
  return { ...item, lines, section: null, fields: {}, status: null, subListTitle: null };
}

/** Stores the results in place of the last ones. Resolves with why it failed, or with null. */
export async function searchFeed(
  { feedId, terms }: { feedId: string; terms: string },
  { signal, onProgress }: JobContext,
): Promise<FetchProblem | null> {
  const feed = await readFeedById(feedId);
  try {
    const headers = { accept: FEED_TYPES };
    const found = readFeedOrList(
      await fetchResource(searchAddress(feed.url, terms), { headers, signal, onProgress }),
    );
    if (found.warnings.includes('cut-off')) throw new FormatError({ code: 'list-cut-off' });
    const items = isList(found) ? found.items : found.items.map(resultOf);
    signal.throwIfAborted();
    await replaceList(copyOf(feed, feedId, { kind: 'results', reload: false, locate: false, terms, items }));
    return null;
  } catch (error) {
    return signal.aborted ? null : (ourProblemIn(error) ?? problemOf(error));
  }
}
