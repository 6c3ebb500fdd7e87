// The service worker imports this file alone, to keep the rest of the catalogue out of its bundle.
import { counted } from './plural';

export const upkeep = {
  keepRead: 'Keep read items',
  keepReadHint: 'Starred and clipped items and saved pages are always kept.',
  period: (days: number): string => (days === 0 ? 'For ever' : `For ${counted(days, 'day')}`),
  notify: 'Notify me of new items',
  notifyHints: {
    ready: 'When the app is closed and the browser refreshes your feeds, about twice a day at most.',
    denied:
      'Notifications are blocked for this site. Allow them in the browser’s site settings, then try again.',
    unsupported: 'This browser cannot refresh feeds while the app is closed.',
    'not-installed': 'The browser refreshes feeds in the background only once the app is installed.',
    manual: 'Nothing is checked in the background while new items are fetched only when asked.',
  },
  newItems: (count: number): string => counted(count, 'new item'),
  newItemsText: 'Ready to read, with or without a network.',
};
