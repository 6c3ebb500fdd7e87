import { isSearchAddress } from '../../formats/list/search-address';
import {
  changeSubscriptions,
  readFeedById,
  readFeeds,
  saveFeedStatus,
  statusAtNewAddress,
  type Feed,
} from '../../store/feeds';
import { Dialog } from '../../ui/Dialog';
import { t } from '../../ui/messages';
import { closeOverlay, showOverlay } from '../../ui/overlay';
import { attempt, hideToast, offerUndo, showToast } from '../../ui/toast';
import { inBackground } from '../../workers/client';
import { refreshNow } from '../refresh/control';
import { addressesFor, feedFinder } from './address';
import { Choices } from './Choices';
import type { FeedChoice } from './find-feeds';

async function storeAddress(feedId: string, url: string): Promise<void> {
  await saveFeedStatus(statusAtNewAddress((await readFeedById(feedId)).status));
  await changeSubscriptions([[feedId, { url }]]);
}

/** `feed` is as it was before the change, which Undo goes back to. */
async function moveTo(feed: Feed, url: string): Promise<void> {
  const other = feedFinder(await readFeeds())(url);
  if (other?.subscribed && other.id !== feed.id) return showToast(t.feeds.alreadySubscribed(other.title));
  if (url === feed.url) return refreshNow([feed.id]);
  await storeAddress(feed.id, url);
  await refreshNow([feed.id]);
  const { problem } = (await readFeedById(feed.id)).status;
  if (problem) offerUndo(t.feeds.problem(problem), () => storeAddress(feed.id, feed.url));
}

function askWhich(feed: Feed, choices: FeedChoice[]): void {
  const choose = (url: string): void => {
    closeOverlay();
    attempt(moveTo(feed, url));
  };
  showOverlay(
    <Dialog title={t.feeds.changeAddress}>
      <Choices choices={choices} onChoose={choose} />
    </Dialog>,
  );
}

/** For a feed that moved without saying so. It keeps its items, and what was read or starred. */
export async function changeAddress(feed: Feed, typed: string): Promise<void> {
  const [url] = addressesFor(typed);
  if (!url) return showToast(t.feeds.problem({ kind: 'network', fault: 'bad-address' }));
  if (isSearchAddress(url)) return moveTo(feed, url);
  showToast(t.feeds.looking);
  // The refresh says what is wrong with an address at which nothing is found.
  const choices = await inBackground('findFeeds', typed).catch(() => []);
  hideToast();
  if (choices.length > 1) askWhich(feed, choices);
  else await moveTo(feed, choices[0]?.url ?? url);
}
