import { describeFetchProblem } from './fetch-problems';
import { counted } from './plural';

export const feeds = {
  name: 'Feeds',
  items: 'Items',
  show: 'Show',
  filters: { all: 'All', unread: 'Unread', starred: 'Starred', saved: 'Saved' },
  unreadSuffix: 'unread',
  empty: {
    all: { title: 'Nothing here yet', text: 'New items appear here after a refresh.' },
    unread: { title: 'All caught up', text: 'You have read everything here.' },
    starred: { title: 'No starred items', text: 'Star an article to keep it for good.' },
    saved: {
      title: 'No saved pages',
      text: 'Keep any web page with the bookmark button, and read it later, offline too.',
    },
  },
  noFeedsTitle: 'Bring something to read',
  noFeedsText: 'Add a site with the plus button, and its articles are kept here for reading offline.',
  tryGuide: 'Try the guide feed',
  offline: 'You are offline. Everything here can still be read.',
  markRead: 'Mark as read',
  markUnread: 'Mark as unread',
  markAllRead: 'Mark all read',
  markedRead: (count: number): string => `${counted(count, 'item')} marked as read`,
  star: 'Star',
  unstar: 'Remove star',

  refresh: 'Refresh',
  refreshProgress: 'Feeds checked',
  refreshing: (done: number, total: number): string => `Checking feeds: ${done} of ${total}`,
  refreshed: ({ added, failed, postponed }: { added: number; failed: number; postponed: number }): string =>
    [
      added > 0 ? counted(added, 'new item') : 'No new items',
      failed > 0 && `${counted(failed, 'feed')} failed`,
      postponed > 0 && `${counted(postponed, 'feed')} waiting, as the publisher asked`,
    ]
      .filter(Boolean)
      .join(' · '),
  refreshEvery: 'Check for new items',
  interval: (minutes: number): string => {
    if (minutes === 0) return 'Only when asked';
    return minutes < 60
      ? `Every ${minutes} minutes`
      : minutes === 60
        ? 'Every hour'
        : `Every ${minutes / 60} hours`;
  },

  problem: describeFetchProblem,
  problems: 'Failing feeds',
  failing: 'Failing',
  failingCount: (count: number): string => `${counted(count, 'feed')} could not be refreshed.`,
  seeWhy: 'See why',
  cutOff: 'The publisher’s file was cut off. The items before the cut are shown.',
  lastSuccess: (when: string): string => `Last worked on ${when}.`,
  neverSucceeded: 'It has not worked yet.',
  waitingUntil: (when: string): string => `Left alone until ${when}.`,
  noProblemsTitle: 'Every feed is working',
  noProblemsText: 'A feed that cannot be refreshed is listed here with the cause.',

  subscriptions: 'Subscriptions',
  addFeed: 'Add feed',
  addFeedTitle: 'Add a feed',
  address: 'Feed address',
  addressHint: 'The address of a feed, of a site that has one, or of an XML list.',
  looking: 'Looking…',
  subscribe: 'Subscribe',
  chooseFeed: 'This site has several feeds. Choose one.',
  alreadySubscribed: (title: string): string => `You already follow ${title}`,
  rename: 'Rename',
  renameFeed: 'Rename feed',
  nameLabel: 'Name',
  nameHint: 'Leave it empty to use the publisher’s name.',
  move: 'Move to folder',
  folder: 'Folder',
  folderHint: 'Nest folders with a slash, as in News / World. Leave it empty for no folder.',
  toggleFolder: (name: string): string => `Open or close ${name}`,
  renameFolder: 'Rename or move folder',
  removeFolder: 'Remove folder, keep its feeds',
  folderChanged: 'Folder changed',
  changeAddress: 'Change address',
  useAddressAnyway: 'Use this address anyway',
  changeAddressHint:
    'For a feed that has moved: give its new address or its site’s. Its items stay, with what you have read and starred.',
  copyAddress: 'Copy address',
  unsubscribe: 'Unsubscribe',
  unsubscribed: (title: string): string => `Unsubscribed from ${title}`,

  noneOpenTitle: 'No article is open',
  noneOpenText: (hasKeyboard: boolean): string =>
    `Choose one from the list${hasKeyboard ? ', or press J to start reading' : ''}.`,
  missingTitle: 'This article is not here',
  missingText: 'It may have been cleaned up, or not fetched on this device yet.',
  untitled: 'Untitled',
  noContent: 'The feed gives no text for this item.',
  embedded: (host: string): string => `Open the embedded content at ${host}`,
  openOriginal: 'Open original',
  mail: 'Mail',
  previous: 'Previous item',
  next: 'Next item',
  shortcutList: [
    ['j k', 'Next or previous item'],
    ['m', 'Mark as read or unread'],
    ['s', 'Star'],
    ['v', 'Open the original'],
    ['c', 'Clip to a note'],
    ['r', 'Refresh'],
  ] as [keys: string, meaning: string][],
};
