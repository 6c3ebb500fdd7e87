import { readFeed } from '../feed/read';
import { identify, type Identified } from '../identify';
import type { ParsedFeed, Source } from '../model';
import { FormatError } from '../problem';
import { findRecords } from './find-records';
import { isItemList, readItemList } from './item-list';
import type { FieldChoice, ParsedList } from './model';
import { readRecordList } from './record-list';
import { checkResult, listRoot, listXmlIn } from './root';

/** Goes by the root and not by the kind that was guessed: a record may have a field named `body` or `feed`. */
function listIn({ kind, text }: Identified, url: string | undefined, choice: FieldChoice): ParsedList | null {
  const xml = kind === 'binary' ? null : listXmlIn(text);
  const root = xml && listRoot(xml);
  if (!root) return null;
  if (isItemList(root)) return readItemList(root, url);
  const records = findRecords(root);
  checkResult(root, Boolean(records?.length));
  return records && readRecordList(root, records, url, choice);
}

/** Reads an item list or a record list. Throws a `FormatError` for anything else. */
export function readXmlList(source: Source, choice: FieldChoice = {}): ParsedList {
  const identified = identify(source);
  const list = listIn(identified, source.url, choice);
  if (!list) throw new FormatError({ code: 'not-a-list', found: identified.kind });
  return list;
}

/** Some servers wrap a feed in an element of their own. */
function wrappedFeed(source: Source): ParsedFeed | null {
  try {
    const feed = readFeed(source);
    return feed.items.length > 0 ? feed : null;
  } catch (error) {
    if (error instanceof FormatError) return null;
    throw error;
  }
}

/** For an address or file of which nothing is known yet. */
export function readFeedOrList(source: Source, choice: FieldChoice = {}): ParsedFeed | ParsedList {
  const identified = identify(source);
  const mayBeWrapped = identified.kind === 'feed' && listXmlIn(identified.text) !== null;
  return (mayBeWrapped && wrappedFeed(source)) || listIn(identified, source.url, choice) || readFeed(source);
}
