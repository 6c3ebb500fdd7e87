import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { closeDatabase, write } from './database';
import { countList, listIds } from './lists';
import { RECORDS_PER_READ } from './paging';

test.each([0, RECORDS_PER_READ - 1, RECORDS_PER_READ, RECORDS_PER_READ * 2 + 1])(
  'a list of %i is read and counted whole, across pages, without its neighbours',
  async (length) => {
    closeDatabase();
    indexedDB = new IDBFactory();
    const ids = Array.from({ length }, (_, index) => `id ${length - index}`);
    const rows = [
      ...ids.map((id, index) => ({ id, lists: [['mine', index, id]] })),
      ...['a', 'z'].map((name) => ({ id: name, lists: [[name, 0, name]] })),
    ];
    await write(['activity'], ({ store }) => Promise.all(rows.map((row) => store.put(row))));
    expect(await listIds('activity', 'mine')).toEqual(ids);
    expect(await countList('activity', 'mine')).toBe(length);
  },
);
