import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { closeDatabase, write } from './database';
import { askForEach, readInPages, readKeys, RECORDS_PER_READ } from './paging';

const LENGTHS = [1, RECORDS_PER_READ - 1, RECORDS_PER_READ, RECORDS_PER_READ * 2 + 1];

test.each(LENGTHS)('%i records are read whole and in order, across pages', async (length) => {
  closeDatabase();
  indexedDB = new IDBFactory();
  const ids = Array.from({ length }, (_, index) => `m${String(index).padStart(4, '0')}`);
  const all = ['a', ...ids, 'z'];
  await write(['unreadCounts'], ({ store }) => Promise.all(all.map((id, index) => store.put(index, id))));

  expect(await readKeys('unreadCounts')).toEqual(all);
  expect([...(await readInPages('unreadCounts'))]).toEqual(all.map((id, index) => [id, index]));
  expect(await readKeys('unreadCounts', IDBKeyRange.bound('a', 'z', true, true))).toEqual(ids);
  expect(await readKeys('unreadCounts', IDBKeyRange.bound(ids[0], ids.at(-1)))).toEqual(ids);
  expect(await askForEach('unreadCounts', [...all, 'none'], (store, id) => store.get(id))).toEqual([
    ...all.keys(),
    undefined,
  ]);
});
