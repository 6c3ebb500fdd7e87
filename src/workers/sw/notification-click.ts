import { appUrl } from '../app-url';
import { SHOW_UNREAD, UNREAD_PATH } from './tags';

declare const self: ServiceWorkerGlobalScope;

/** An open tab is told rather than reloaded, since it may hold text that could not be saved. */
export async function showUnread(): Promise<void> {
  const [tab] = await self.clients.matchAll({ type: 'window' });
  tab?.postMessage(SHOW_UNREAD);
  await (tab ? tab.focus() : self.clients.openWindow(appUrl(`.${UNREAD_PATH}`)));
}
