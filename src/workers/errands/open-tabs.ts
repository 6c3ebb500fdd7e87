import { appUrl } from '../app-url';

declare const self: ServiceWorkerGlobalScope;

/** The app's tabs, the last focused first. This worker controls none, and the site may hold other apps too. */
export async function openTabs(): Promise<WindowClient[]> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  return tabs.filter(({ url }) => url.startsWith(appUrl('')));
}
