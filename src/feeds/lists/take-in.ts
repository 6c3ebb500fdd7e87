import { readFeed } from '../../formats/feed/read';
import { isList, type ParsedList } from '../../formats/list/model';
import { readFeedOrList, readXmlList } from '../../formats/list/read';
import type { ParsedFeed, Source } from '../../formats/model';
import type { Feed } from '../../store/feeds';
import type { FeedStatus } from '../../store/schema';
import { removeLists } from '../../store/xml-lists';
import { ingest } from '../refresh/ingest';
import { storeList } from './store-list';

/** A subscription stays what it has proved to be, so that a server's XML error page never turns a feed into a list. */
export function readAsKnown(feed: Feed, source: Source): ParsedFeed | ParsedList {
  const { listKind, succeededAt, checkedAt } = feed.status;
  if (succeededAt === null || checkedAt === null) return readFeedOrList(source, feed);
  return listKind ? readXmlList(source, feed) : readFeed(source);
}

/** Stores a subscription's feed or list. Resolves with how many unread items were added, which for a list is none. */
export async function takeIn(
  feed: Feed,
  parsed: ParsedFeed | ParsedList,
  source: Source,
  status: FeedStatus,
): Promise<number> {
  if (!isList(parsed)) {
    await removeLists(feed.id);
    return ingest({ ...status, listKind: undefined }, parsed);
  }
  await storeList(feed, feed.id, parsed, source, status);
  return 0;
}
