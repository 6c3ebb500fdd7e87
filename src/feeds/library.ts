// What every feed screen and the sidebar need to know.
import { readFeeds } from '../store/feeds';
import { readUnreadCounts } from '../store/items';
import { SharedRead } from '../ui/shared-read';

export const allFeeds = new SharedRead(readFeeds, 'feeds');
export const unreadCounts = new SharedRead(readUnreadCounts, 'items');
