import { checkSize } from '../../formats/limits';
import { isList } from '../../formats/list/model';
import { readFeedOrList } from '../../formats/list/read';
import { announce } from '../../store/changes';
import { blankStatus, changeSubscriptions, readFeedById, readFeeds } from '../../store/feeds';
import type { FetchProblem } from '../../store/fetch-problem';
import { hash } from '../../store/ids';
import { problemOf } from '../net/problem';
import { readAsKnown, takeIn } from './take-in';

export interface FeedFile {
  name: string;
  bytes: Uint8Array;
  /** The subscription that this is a newer file for, whatever its name. */
  feedId?: string;
}

export type FileOutcome =
  { kind: 'opened'; feedId: string; title: string } | { kind: 'failed'; problem: FetchProblem };

async function open({ name, bytes, feedId }: FeedFile): Promise<FileOutcome> {
  checkSize(bytes.length);
  const source = { bytes };
  const given = feedId ? await readFeedById(feedId) : undefined;
  const found = given ? readAsKnown(given, source) : readFeedOrList(source);
  // The same on every device, so that marks meet their records. Many different feeds are named feed.xml.
  const id = feedId ?? hash(['file', name, found.kind, isList(found) ? '' : found.title].join('\n'));
  const known = (await readFeeds()).find((feed) => feed.id === id);
  if (!known?.subscribed) {
    await changeSubscriptions([[id, { url: `file:///${encodeURIComponent(name)}`, subscribed: true }]]);
  }
  const feed = await readFeedById(id);
  const parsed = !given && (feed.titleField || feed.idField) ? readFeedOrList(source, feed) : found;
  const now = Date.now();
  await takeIn(feed, parsed, source, { ...blankStatus(id), title: name, checkedAt: now, succeededAt: now });
  announce('feeds', [id]);
  announce('items');
  return { kind: 'opened', feedId: id, title: (await readFeedById(id)).title };
}

/** Adds a feed or list from a file, as a subscription that is never fetched. Opening the file again updates it. */
export function openFeedFile(file: FeedFile): Promise<FileOutcome> {
  return open(file).catch((error: unknown) => ({ kind: 'failed', problem: problemOf(error) }));
}
