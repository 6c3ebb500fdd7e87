import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DAY_MS } from '../../formats/durations';
import { readFeeds } from '../../store/feeds';
import { SAVED } from '../../store/item-rows';
import { countItems, readItemBody, setItemState } from '../../store/items';
import { changeRule } from '../../store/rules';
import { storeSavedAddress } from '../../store/saved';
import { readSettings, writeSetting } from '../../store/settings';
import { emptyDatabase, fetchTitles, follow, idOf, titlesIn } from '../test-support';
import { cleanUp } from './clean-up';

const TITLES = ['Clipped', 'Read', 'Starred', 'Unread'];
const set = (title, change) => setItemState([idOf('a', title)], change);
const hasBody = async (title) => (await readItemBody(idOf('a', title))) !== null;

function cleanUpAfter(days, signal = new AbortController().signal) {
  vi.setSystemTime(Date.now() + days * DAY_MS);
  return cleanUp(Date.now(), { signal });
}

beforeEach(async () => {
  emptyDatabase();
  await follow('a');
  await fetchTitles('a', TITLES);
  await set('Read', { read: true });
  await set('Starred', { read: true, starred: true });
  await set('Clipped', { read: true, clipped: true });
});
afterEach(() => vi.useRealTimers());

test('a read item goes 90 days after it was read, and does not return even if edited', async () => {
  await cleanUpAfter(89);
  expect(await titlesIn('all')).toEqual(TITLES);
  await set('Unread', { read: true });
  await cleanUpAfter(2);
  expect(await hasBody('Read')).toBe(false);
  expect(await fetchTitles('a', TITLES, 'Edited')).toBe(0);
  expect(await titlesIn('all')).toEqual(['Clipped', 'Starred', 'Unread']);
  expect(await countItems('all', ['a'])).toBe(3);
});

test('muted items go too, past the first step, and unread ones never', async () => {
  await changeRule('rule', { words: ['sale'] });
  await fetchTitles(
    'a',
    Array.from({ length: 210 }, (_, number) => `Sale ${number}`),
  );
  expect(await titlesIn('muted')).toHaveLength(210);
  await cleanUpAfter(9999);
  expect([await titlesIn('muted'), await titlesIn('unread')]).toEqual([[], ['Unread']]);
}, 60_000);

test('nothing goes when items are kept for ever, or when the run is stopped', async () => {
  await cleanUpAfter(100, AbortSignal.abort());
  expect((await readSettings()).cleanedAt).toBeNull();
  await writeSetting('keepReadDays', 0);
  await cleanUpAfter(100);
  expect(await titlesIn('all')).toEqual(TITLES);
});

test('a feed’s items go a week after unsubscribing, and come back with their state', async () => {
  await cleanUpAfter(30);
  await follow('a', false);
  await cleanUpAfter(6);
  expect(await hasBody('Unread')).toBe(true);
  await cleanUpAfter(2);
  expect(await Promise.all(TITLES.map(hasBody))).toEqual([true, false, true, false]);
  expect((await readFeeds())[0]).toMatchObject({ title: 'Almanac', status: { succeededAt: null } });

  await follow('a');
  expect(await fetchTitles('a', TITLES)).toBe(0);
  expect([await titlesIn('all'), await titlesIn('unread')]).toEqual([TITLES, ['Unread']]);
});

test('a saved page stays until a week after it is removed', async () => {
  const id = idOf(SAVED, 'Essay');
  await storeSavedAddress(id, 'https://site.example/essay', 'Essay');
  await setItemState([id], { read: true });
  await cleanUpAfter(9999);
  await setItemState([id], { saved: false });
  await cleanUpAfter(6);
  expect(await readItemBody(id)).not.toBeNull();
  await cleanUpAfter(2);
  expect(await readItemBody(id)).toBeNull();
});
