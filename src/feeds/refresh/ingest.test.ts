import 'fake-indexeddb/auto';
import { beforeEach, expect, test } from 'vitest';
import { countItems, readItemRow, readItemStates, setItemState } from '../../store/items';
import { changeRule, readRules } from '../../store/rules';
import { emptyDatabase, fetchTitles, follow, idOf, titlesIn } from '../test-support';
import { sortTime } from './ingest';

beforeEach(async () => {
  emptyDatabase();
  await follow('a');
});

test('an edited item stays read and in its place, and two fetches at once add it once', async () => {
  expect(await Promise.all([fetchTitles('a', ['One']), fetchTitles('a', ['One'])])).toEqual([1, 0]);
  await setItemState([idOf('a', 'One')], { read: true });
  const before = await readItemRow(idOf('a', 'One'));
  expect(await fetchTitles('a', ['Two', 'One'], 'Edited')).toBe(1);
  expect(await readItemRow(idOf('a', 'One'))).toEqual(before);
  expect([await countItems('all', ['a']), await countItems('unread', ['a'])]).toEqual([2, 1]);
});

test('rules act on new items only, leave no stamp, and give way to the reader', async () => {
  await fetchTitles('a', ['Old sale']);
  await changeRule('mute', { words: ['sale'] });
  await changeRule('star', { words: ['comet'], action: 'star' });
  // As if these had come from another device before the items did.
  await setItemState([idOf('a', 'Wanted sale')], { muted: false });
  await setItemState([idOf('a', 'Dull comet')], { starred: false });
  const titles = ['Old sale', 'New sale', 'Wanted sale', 'Comet', 'Dull comet'];
  expect(await fetchTitles('a', titles, 'Edited')).toBe(3);
  expect([await titlesIn('muted'), await titlesIn('starred')]).toEqual([['New sale'], ['Comet']]);
  const ruled = (await readItemStates()).filter(({ muted, starred }) => muted || starred);
  expect(ruled.map(({ stamps }) => stamps)).toEqual([{}, {}]);

  await setItemState([idOf('a', 'New sale')], { muted: false });
  await fetchTitles('a', titles, 'Edited again');
  expect(await titlesIn('unread')).toEqual(titles.toSorted());
});

test('a rule stamps only what was changed, and once deleted does nothing', async () => {
  await changeRule('rule', { words: ['sale'], authors: [], action: 'mute' });
  expect(Object.keys((await readRules())[0].stamps)).toEqual(['words']);
  await changeRule('rule', { deleted: true });
  expect(await fetchTitles('a', ['Sale'])).toBe(1);
});

test('a missing, zero or far-future date sorts by the time first seen', () => {
  const now = Date.UTC(2025, 0, 1);
  const dates = [null, 0, Date.UTC(2099, 0, 1), Date.UTC(1969, 6, 20)];
  expect(dates.map((date) => sortTime(date, now))).toEqual([now, now, now, dates[3]]);
});
