// The worker's side of importing and exporting subscriptions. Neither needs a network.
import { checkSize } from '../../formats/limits';
import type { FeedWarning } from '../../formats/model';
import { readOpml, writeOpml, type Opml, type OpmlFeed, type SkippedOutline } from '../../formats/opml';
import { FormatError, type FormatProblem } from '../../formats/problem';
import {
  blankStatus,
  changeSubscriptions,
  readFeeds,
  restartedStatus,
  saveFeedStatus,
  type Feed,
} from '../../store/feeds';
import { isFromFile } from '../lists/kinds';
import { addressesFor, feedFinder, feedIdFor } from '../subscriptions/address';
import { feedsIn, folderTree } from '../subscriptions/folders';

export type SkipReason = SkippedOutline['reason'] | 'already-followed' | 'repeated';

export interface OpmlReport {
  added: { id: string; title: string }[];
  skipped: { title: string; reason: SkipReason }[];
  warnings: FeedWarning[];
}

export type ImportOutcome = OpmlReport | { problem: FormatProblem };

async function addFeeds(opml: Opml): Promise<OpmlReport> {
  const findFeed = feedFinder(await readFeeds());
  const fresh = new Map<string, OpmlFeed & { known: Feed | undefined }>();
  const skipped: OpmlReport['skipped'] = [...opml.skipped];
  for (const feed of opml.feeds) {
    const skip = (reason: SkipReason): void => void skipped.push({ title: feed.title || feed.url, reason });
    const [url] = addressesFor(feed.url);
    if (!url) {
      skip('bad-address');
      continue;
    }
    const known = findFeed(url);
    const id = known?.id ?? feedIdFor(url);
    if (known?.subscribed) skip('already-followed');
    else if (fresh.has(id)) skip('repeated');
    else fresh.set(id, { ...feed, url, known });
  }

  const entries = [...fresh];
  // The file's title stands in until the first fetch brings the publisher's.
  await saveFeedStatus(
    ...entries.map(([id, { title, siteUrl, known }]) =>
      known?.status.title ? restartedStatus(known.status) : { ...blankStatus(id), title, siteUrl },
    ),
  );
  await changeSubscriptions(entries.map(([id, { url, folder }]) => [id, { url, folder, subscribed: true }]));
  const added = entries.map(([id, { title, url }]) => ({ id, title: title || url }));
  return { added, skipped, warnings: opml.warnings };
}

/** Subscribes to the file's feeds, all or none. Feeds that are already followed keep their name and folder. */
export async function importOpml(file: Blob): Promise<ImportOutcome> {
  try {
    checkSize(file.size);
    return await addFeeds(readOpml({ bytes: new Uint8Array(await file.arrayBuffer()) }));
  } catch (error) {
    if (error instanceof FormatError) return { problem: error.problem };
    throw error;
  }
}

/** Null when there are no subscriptions. */
export async function exportOpml(title: string): Promise<string | null> {
  const feeds = feedsIn(folderTree(await readFeeds())).filter((feed) => !isFromFile(feed));
  if (feeds.length === 0) return null;
  return writeOpml(
    title,
    feeds.map((feed) => ({ ...feed, siteUrl: feed.status.siteUrl })),
  );
}
