// Refreshing while the app is closed, and telling of what came.
import { storePictures } from '../../feeds/pictures/store-pictures';
import { refreshFeeds } from '../../feeds/refresh/refresh';
import { dueFeedIds } from '../../feeds/refresh/schedule';
import { readFeeds } from '../../store/feeds';
import { readSettings } from '../../store/settings';
import { upkeep as japanese } from '../../ui/messages/ja/upkeep';
import { languageFor } from '../../ui/messages/language';
import { upkeep as english } from '../../ui/messages/upkeep';
import { appUrl } from '../app-url';
import { ifLockIsFree } from '../locks';
import { openTabs } from './open-tabs';
import { NEW_ITEMS_TAG } from './tags';

declare const self: ServiceWorkerGlobalScope;

/** A browser ends the event after a few minutes. Stopping first leaves time to notify; the rest stay due. */
const TIME_LIMIT_MS = 150_000;

async function notify(added: number): Promise<void> {
  if (Notification.permission !== 'granted') return;
  const tabs = await openTabs();
  if (tabs.some((tab) => tab.visibilityState === 'visible')) return;
  const messages = languageFor((await readSettings()).language) === 'ja' ? japanese : english;
  const [unseen] = await self.registration.getNotifications({ tag: NEW_ITEMS_TAG });
  const count = added + Number(unseen?.data ?? 0);
  await self.registration.showNotification(messages.newItems(count), {
    body: messages.newItemsText,
    icon: appUrl('icons/icon-192.png'),
    tag: NEW_ITEMS_TAG,
    data: count,
  });
}

export async function refreshInBackground(): Promise<void> {
  const [feeds, { refreshMinutes, notifiesOfItems }] = await Promise.all([readFeeds(), readSettings()]);
  const ids = dueFeedIds(feeds, refreshMinutes, Date.now());
  const context = { signal: AbortSignal.timeout(TIME_LIMIT_MS), onProgress: () => {} };
  // The lock is kept past the time limit, so that the report of what was added so far still arrives.
  await ifLockIsFree('refresh', new AbortController().signal, async () => {
    const { added } = await refreshFeeds(ids, context);
    if (added > 0 && notifiesOfItems) await notify(added);
  });
  await ifLockIsFree('stock-up', context.signal, () => storePictures(context.signal));
}
