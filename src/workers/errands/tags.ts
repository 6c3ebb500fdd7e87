// What pages and the errands worker agree on.

export const REFRESH_TAG = 'refresh-feeds';
export const SYNC_TAG = 'send-outbox';
export const NEW_ITEMS_TAG = 'new-items';

/** The message that sends an open page to the unread list. */
export const SHOW_UNREAD = 'show-unread';
export const UNREAD_PATH = '/feeds?show=unread';
