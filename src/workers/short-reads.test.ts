// A tap's read waits for whatever the worker asked before it, so no job may ask for much at once.
import { expect, onTestFinished, test, vi } from 'vitest';
import { stockUp } from '../feeds/offline/stock-up';
import { context, startWeb, storeItems } from '../feeds/offline/test-support';
import { listNoteNames } from '../notes/links/names';
import { NoteDoc } from '../notes/model/note-doc';
import { rowOf } from '../notes/model/note-row';
import { tidyNotes } from '../notes/model/tidy';
import { write } from '../store/database';
import { setItemState } from '../store/items';
import { keptArticleIds } from '../store/kept-articles';
import { allNoteIds } from '../store/merge-notes';
import { RECORDS_PER_READ } from '../store/paging';

const MANY = Array.from({ length: RECORDS_PER_READ + 30 }, (_, index) => `id ${index}`);

async function storeLibrary() {
  await startWeb((_request, response) => response.end());
  const items = await storeItems(MANY.map((title) => ({ title })));
  await setItemState(items, { read: true, starred: true });
  const note = new NoteDoc();
  note.text = { title: 'Tide tables', body: '' };
  await write(['notes', 'erasedNotes', 'fullTexts'], (transaction) =>
    Promise.all([
      ...MANY.map((id) => transaction.objectStore('notes').put(rowOf(id, note, 1))),
      ...MANY.map((id) => transaction.objectStore('erasedNotes').put(new Uint8Array(1), `erased ${id}`)),
      ...items.map((id) => transaction.objectStore('fullTexts').put({ id, content: '' })),
    ]),
  );
}

/** The most requests that one transaction made of one store, or records that one request brought. */
async function largestRead(job: () => Promise<unknown>) {
  onTestFinished(() => void vi.restoreAllMocks());
  const spies = [IDBObjectStore, IDBIndex].flatMap(({ prototype }) =>
    ['get', 'getKey', 'getAll', 'getAllKeys'].map((method) => vi.spyOn(prototype, method)),
  );
  await job();
  const requests = spies.flatMap(({ mock }) => mock.results.map(({ value }) => value));
  vi.restoreAllMocks();
  const counts = new Map();
  for (const { source } of requests) counts.set(source, (counts.get(source) ?? 0) + 1);
  return Math.max(
    ...counts.values(),
    ...requests.map(({ result }) => (Array.isArray(result) ? result.length : 1)),
  );
}

test('the jobs that go through the whole library read it a page at a time', async () => {
  await storeLibrary();
  const jobs = {
    stockUp: () => stockUp(undefined, context),
    tidyNotes,
    listNoteNames,
    keptArticleIds,
    allNoteIds,
  };
  for (const [name, job] of Object.entries(jobs)) expect(await largestRead(job), name).toBe(RECORDS_PER_READ);
});
