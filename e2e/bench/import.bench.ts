import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { zipOf } from '../../src/formats/notes/test-support';
import { FIRST_DATE, FULL_LIBRARY, noteAt } from './library/texts';
import { bench, report } from './support/bench';
import { repeat } from './support/figures';
import { untilText } from './support/main-thread';

/** A Keep Takeout: one JSON file for each note. */
function takeout() {
  const entries = Array.from({ length: FULL_LIBRARY.notes }, (_, index) => {
    const { title, body } = noteAt(index, FULL_LIBRARY.noteBytes);
    const labels = [{ name: `label ${index % 20}` }];
    const note = {
      title,
      textContent: body,
      labels,
      userEditedTimestampUsec: (FIRST_DATE + index * 60_000) * 1000,
    };
    return [`Takeout/Keep/${index}.json`, JSON.stringify(note)];
  });
  return zipOf(Object.fromEntries(entries));
}

bench('import', async ({ openApp, scratch }) => {
  const path = join(scratch, 'takeout.zip');
  await writeFile(path, takeout());
  const seconds = await repeat(3, async () => {
    const page = await openApp('/settings', { library: { notes: 0, feeds: 0, articles: 0 } });
    const input = page.getByLabel('Import');
    await input.waitFor({ state: 'attached' });
    const start = performance.now();
    await input.setInputFiles(path);
    expect(await untilText(page, '.import-report [role=status]')).toBe('10,000 notes imported');
    return (performance.now() - start) / 1000;
  });
  report({ name: 'Import: 10,000 notes from a Takeout zip, to the report', unit: 's', target: 15 }, seconds);
});
