import { expect, type Page } from '@playwright/test';
import { button } from '../support/actions';
import { readStore } from '../support/database';
import { NOTES_ONLY } from './library/texts';
import { bench, report } from './support/bench';
import { repeat } from './support/figures';

/** Taps `name`, and resolves with the seconds until the status says "Synced". It must show progress on the way. */
async function secondsToSync(page: Page, name: string, status: string) {
  await button(page, name).waitFor();
  const start = performance.now();
  await button(page, name).tap();
  const seen = await page.evaluate(async (selector) => {
    const texts = new Set<string | undefined>();
    while (!texts.has('Synced')) {
      await new Promise((resolve) => setTimeout(resolve, 100));
      texts.add(document.querySelector(selector)?.textContent);
    }
    return [...texts].join();
  }, status);
  expect(seen).toMatch(/\d%/);
  return (performance.now() - start) / 1000;
}

bench('the first sync of 10,000 notes', async ({ openApp }) => {
  const runs = await repeat(1, async () => {
    const full = await openApp('/settings', { library: NOTES_ONLY });
    const up = await secondsToSync(full, 'Turn on sync', '.setting-row p');
    const link = await full.getByRole('textbox', { name: 'Pairing link' }).inputValue();
    const empty = await openApp('/notes', { library: { ...NOTES_ONLY, notes: 0 } });
    await empty.goto(link);
    const down = await secondsToSync(empty, 'Join', '.sync-status');
    expect(await readStore(empty, 'notes')).toHaveLength(10_000);
    return { up, down };
  });
  report(
    { name: 'First sync of 10,000 notes, to the server', unit: 's', target: 20 },
    runs.map(({ up }) => up),
  );
  report(
    { name: 'First sync of 10,000 notes, to a new device', unit: 's', target: 20 },
    runs.map(({ down }) => down),
  );
});
