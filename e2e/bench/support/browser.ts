import { chromium, devices, type Page } from '@playwright/test';
import { launchOptions } from '../../support/chromium';

/** Storage belongs to an origin, so a profile can be used again only if the server's port is kept out of it. */
export const APP_ORIGIN = 'http://app.localhost';

const CPU_SLOWDOWN = 4;

/** `wide` is the same device with room for the sidebar, the list and the detail. */
const LAYOUTS = { phone: {}, wide: { viewport: { width: 1280, height: 800 }, deviceScaleFactor: 2 } };
export type Layout = keyof typeof LAYOUTS;

/** The profile is on disk, because a private context keeps IndexedDB in memory. */
export async function launchPixel(profile: string, serverPort: number, layout: Layout = 'phone') {
  const toServer = `--host-resolver-rules=MAP ${new URL(APP_ORIGIN).host} 127.0.0.1:${serverPort}, `;
  const context = await chromium.launchPersistentContext(profile, {
    ...launchOptions,
    ...devices['Pixel 7'],
    ...LAYOUTS[layout],
    args: launchOptions.args.map((flag) => flag.replace('--host-resolver-rules=', toServer)),
    baseURL: APP_ORIGIN,
    locale: 'en-GB',
  });
  return context.pages()[0]!;
}

/** Chromium slows only the page's main thread: workers and storage keep their speed. */
export async function slowDown(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
}
