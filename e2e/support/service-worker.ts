import type { Page } from '@playwright/test';

/**
 * Runs in the page. Storing the whole app costs as much as the rest of a typical test, so the app's request for
 * its service worker waits until the test calls `untilOfflineReady`. From then on, that origin is left alone.
 */
export function holdServiceWorkerUntilAsked() {
  if (!isSecureContext || origin === 'null') return;
  const container = navigator.serviceWorker;
  if (localStorage.getItem('wants-service-worker')) return;
  const register = container.register.bind(container);
  const asked = new Promise((resolve) => addEventListener('wants-service-worker', resolve));
  container.register = (...given) => asked.then(() => register(...given));
}

/** Waits until the service worker has stored the whole app and controls the page. */
export async function untilOfflineReady(page: Page) {
  await page.evaluate(() => {
    localStorage.setItem('wants-service-worker', 'yes');
    dispatchEvent(new Event('wants-service-worker'));
  });
  await page.waitForFunction(() => navigator.serviceWorker.controller, null, { polling: 100 });
}

/** Waits for the service worker that runs errands, and resolves with the id by which DevTools can wake it. */
export async function untilErrandsReady(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  const registered = new Promise<string>((resolve) =>
    devtools.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
      const found = versions.find(
        ({ scriptURL, status }) => /errands-/.test(scriptURL) && status === 'activated',
      );
      if (found) resolve(found.registrationId);
    }),
  );
  await devtools.send('ServiceWorker.enable');
  return { devtools, registrationId: await registered };
}
