import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { expectSaved } from '../support/actions';
import { inLibrary } from './library/profile';
import { bench, report } from './support/bench';
import { bundle } from './support/bundle';
import { percentile, repeat } from './support/figures';
import { timeKey, timeTap } from './support/paint-timer';
import { KEY_PAUSE_MS } from './support/search-timer';

const TAP_PAUSE_MS = 350;
/** Long enough for what the app loads after its first screen. */
const SETTLE_MS = 2000;
const SENTENCE = 'the quick brown fox jumps over the lazy dog again ';

/** In the order of the notes list, which they head. */
const LONG_NOTES = [
  { name: '200 kB', bytes: 200_000 },
  { name: '1 MB', bytes: 1_000_000 },
];

const rowAt = (position: number) => `.list li:nth-child(${position}) a`;
const labelled = (label: string) => `[aria-label="${label}"]`;
const section = (path: string) => `nav a[href$="/${path}"]`;
const NOTE_LIST = `ul${labelled('Notes')} .row-title`;
const ITEM_LIST = `ul${labelled('Items')} .row-title`;
const BACK = labelled('Back');

type Tap = [name: string, target: string, outcome: string];

/** One walk through the app, which ends where it began. Each round opens another note and another article. */
const walk = (round: number): Tap[] => [
  ['open a note', rowAt(LONG_NOTES.length + 1 + (round % 5)), '.cm-line'],
  ['back to the notes', BACK, NOTE_LIST],
  ['start a note', labelled('New note'), '.cm-line'],
  ['back to the notes', BACK, NOTE_LIST],
  ['go to Tasks', section('tasks'), '.task-group li'],
  ['go to Search', section('search'), '[type=search]'],
  ['go to Feeds', section('feeds'), ITEM_LIST],
  ['open an article', rowAt(2 + (round % 5)), '.prose p'],
  ['star an article', '.reader-bar [aria-pressed=false]', '.reader-bar [aria-pressed=true]'],
  ['unstar an article', '.reader-bar [aria-pressed=true]', '.reader-bar [aria-pressed=false]'],
  ['back to the articles', BACK, ITEM_LIST],
  ['go to Notes', section('notes'), NOTE_LIST],
];

async function takeTaps(page: Page, rounds: number, tapsOf: (round: number) => Tap[]) {
  const times = new Map<string, number[]>();
  let round = 0;
  await repeat(rounds, async () => {
    for (const [name, target, outcome] of tapsOf(round++)) {
      times.set(name, [...(times.get(name) ?? []), await timeTap(page, target, outcome)]);
      await page.waitForTimeout(TAP_PAUSE_MS);
    }
  });
  for (const [name, samples] of times)
    report({ name: `Tap to paint: ${name}`, unit: 'ms', target: 100 }, samples);
}

async function timeTyping(page: Page, text: string) {
  const times: number[] = [];
  for (const key of text) {
    times.push(await timeKey(page, key));
    await page.waitForTimeout(KEY_PAUSE_MS);
  }
  return times;
}

/** Types a sentence at the top of the open note and another at its end. */
async function typeAtBothEnds(page: Page) {
  const times: number[] = [];
  for (const end of ['Home', 'End']) {
    await page.locator('.cm-content').focus();
    await page.keyboard.press(`ControlOrMeta+${end}`);
    await page.waitForTimeout(SETTLE_MS / 2);
    times.push(...(await timeTyping(page, SENTENCE)));
    await expect(page.locator('.cm-content')).toContainText(SENTENCE);
  }
  return times;
}

bench('taps and typing', async ({ openApp }) => {
  const sizes = LONG_NOTES.map(({ bytes }) => bytes);
  const page = await openApp('/notes', {
    reservesCore: true,
    prepare: (opened) => inLibrary(opened, 'addLongNotes', sizes),
  });
  await page.waitForTimeout(SETTLE_MS);
  await takeTaps(page, 5, walk);

  for (const [index, { name }] of LONG_NOTES.entries()) {
    const row = rowAt(index + 1);
    await takeTaps(page, 3, () => [
      [`open a ${name} note`, row, '.cm-line'],
      [`close a ${name} note`, BACK, NOTE_LIST],
    ]);
    await timeTap(page, row, '.cm-line');
    const times = await typeAtBothEnds(page);
    await expectSaved(page);
    const measure = `Key to paint in a ${name} note`;
    report({ name: `${measure}, 95th percentile of ${times.length}`, unit: 'ms', target: 32 }, [
      percentile(times, 95),
    ]);
    report({ name: `${measure}, slowest`, unit: 'ms', target: 100 }, [Math.max(...times)]);
    await timeTap(page, BACK, NOTE_LIST);
    await page.waitForTimeout(SETTLE_MS / 2);
  }
});

bench('typing in a bare page', async ({ openApp }) => {
  const page = await openApp('/notes', { reservesCore: true });
  await page.goto('/healthz');
  await page.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus());
  await page.waitForTimeout(SETTLE_MS);
  const times = await timeTyping(page, SENTENCE.repeat(2));
  await expect(page.getByRole('textbox')).toHaveValue(SENTENCE.repeat(2));
  report({ name: `Key to paint in a bare text area, 95th percentile of ${times.length}`, unit: 'ms' }, [
    percentile(times, 95),
  ]);
});

bench('typing in the editor’s library alone', async ({ openApp }) => {
  const { name, bytes } = LONG_NOTES[0]!;
  const script = await bundle(join(import.meta.dirname, 'peers/bare-editor.ts'), 'editor');
  const page = await openApp('/notes', { reservesCore: true });
  await page.route('/healthz', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }),
  );
  await page.goto('/healthz');
  await page.evaluate(`${script}; editor.show(${bytes})`);
  await page.waitForTimeout(SETTLE_MS);
  const times = await typeAtBothEnds(page);
  const measure = `Key to paint in CodeMirror alone, ${name}, 95th percentile of ${times.length}`;
  report({ name: measure, unit: 'ms' }, [percentile(times, 95)]);
});
