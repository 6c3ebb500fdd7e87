import { appUrl } from '../app-url';
import { openTabs } from './open-tabs';
import { SHOW_UNREAD, UNREAD_PATH } from './tags';

declare const self: ServiceWorkerGlobalScope;

/** An open tab is told rather than reloaded, since it may hold text that could not be saved. */
export async function showUnread(): Promise<void> {
  const [tab] = await openTabs();
  tab?.postMessage(SHOW_UNREAD);
  await (tab ? tab.focus() : self.clients.openWindow(appUrl(`.${UNREAD_PATH}`)));
}
