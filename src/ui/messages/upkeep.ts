// The service worker imports this file alone, to keep the rest of the catalogue out of its bundle.
import { counted } from './plural';

export const upkeep = {
  keepRead: 'Keep read items',
  keepReadHint: 'Starred and clipped items and saved pages are always kept.',
  period: (days: number): string => (days === 0 ? 'For ever' : `For ${counted(days, 'day')}`),
  notify: 'Notify me of new items',
  notifyHints: {
    ready: 'When your feeds are refreshed while the app is closed. The browser decides how often.',
    denied:
      'Notifications are blocked for this site. Allow them in the browser’s site settings, then try again.',
    unsupported: 'This browser cannot refresh feeds while the app is closed.',
    'not-installed': 'The browser refreshes feeds in the background only once the app is installed.',
    manual: 'Nothing is checked in the background while new items are fetched only when asked.',
  },
  newItems: (count: number): string => counted(count, 'new item'),
  newItemsText: 'Open your unread list.',
};
