import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { database } from '../../store/database';
import { eraseNote } from '../../store/erase';
import { setItemState } from '../../store/items';
import { readNote } from '../../store/notes';
import { countQueued, isIndexBehind } from '../../store/search-queue';
import { INDEX_FORMAT } from '../../store/search-schema';
import { ARTICLES } from '../sources/articles';
import { addArticles, addFeed, editNote, find, startAfresh, writeNote } from '../test-support';
import { absorbOnce } from './absorb';
import { discardIndex, readIndexProgress, updateIndex } from './update';

vi.setConfig({ testTimeout: 60_000 });
beforeEach(async () => {
  startAfresh();
  await addFeed('f', 'Feed');
  await updateIndex();
});
afterEach(() => vi.restoreAllMocks());

const stored = async <Name extends 'indexSegments' | 'indexBlocks'>(name: Name) =>
  (await database()).getAll(name);
const addMany = (count: number) =>
  addArticles(
    ...Array.from({ length: count }, (_, n) => ({
      id: `f-${n}`,
      title: `Item w${n}`,
      html: 'common',
      time: n,
    })),
  );

const aborted = new WeakSet<IDBTransaction>();
const abortOnce = (transaction: IDBTransaction) => () => {
  if (!aborted.has(transaction)) transaction.abort();
  aborted.add(transaction);
};

/** Writes to a store fail, which leaves on disk what a kill at that moment would. */
function failEvery(method: 'put' | 'delete', storeName: string) {
  // oxlint-disable-next-line typescript/unbound-method
  const original = IDBObjectStore.prototype[method] as (...args: unknown[]) => IDBRequest;
  return vi.spyOn(IDBObjectStore.prototype, method).mockImplementation(function (
    this: IDBObjectStore,
    ...args: unknown[]
  ) {
    if (this.name === storeName) queueMicrotask(abortOnce(this.transaction));
    return original.apply(this, args);
  });
}

test.each([
  ['put', 'indexBlocks'],
  ['put', 'indexVersion'],
  ['delete', 'notesToIndex'],
] as const)('nothing is lost or doubled when it stops at the %s to %s', async (method, storeName) => {
  await writeNote('a', 'Note', 'before');
  await writeNote('b', 'Note', 'other');
  await updateIndex();
  await writeNote('a', 'Note', 'after');
  const failure = failEvery(method, storeName);
  await expect(updateIndex()).rejects.toThrow(/abort/i);
  expect(await find('other')).toEqual(['b']);
  failure.mockRestore();
  expect([await find('before'), await find('after'), await find('note')]).toEqual([[], ['a'], ['a', 'b']]);
});

test('two tabs that index at once store each change once, and see each other’s', async () => {
  vi.resetModules();
  const otherTab = await import('./update');
  for (let round = 0; round < 6; round++) {
    await writeNote(`n${round}`, 'Note', 'first');
    await Promise.all([updateIndex(), otherTab.updateIndex(), writeNote(`n${round}`, 'Note', 'second')]);
    await otherTab.updateIndex();
    expect(await find('second')).toHaveLength(round + 1);
    expect(await find('first')).toEqual([]);
  }
  expect(await isIndexBehind()).toBe(false);
});

test('a long queue shows progress and gives partial results', async () => {
  await addMany(2400);
  expect(await readIndexProgress()).toEqual({ done: 0, total: 2400 });
  await absorbOnce(ARTICLES);
  expect(await readIndexProgress()).toEqual({ done: 2000, total: 2400 });
  expect(await find('common', 3)).toEqual(['f-1999', 'f-1998', 'f-1997']);
  await expect(updateIndex(undefined, { signal: AbortSignal.abort() })).rejects.toThrow();
  expect(await countQueued()).toBe(400);
  await updateIndex();
  expect(await readIndexProgress()).toBeNull();
  // These terms span several blocks.
  expect(await find('w', 5000)).toHaveLength(2400);
  expect(await find('"item w1234"')).toEqual(['f-1234']);
});

test('a change of state writes no words', async () => {
  await addMany(3);
  await updateIndex();
  const [{ id }] = await stored('indexSegments');
  await setItemState(['f-1'], { read: true });
  await updateIndex();
  expect(await find('is:read')).toEqual(['f-1']);
  expect((await stored('indexSegments')).map((segment) => segment.id)).toEqual([id]);
});

test('many small changes leave few segments', async () => {
  for (let n = 0; n < 64; n++) {
    await writeNote(`n${n}`, 'Note', `the word w${n}`);
    await updateIndex();
  }
  expect((await stored('indexSegments')).length).toBeLessThan(8);
  expect(await find('"the word"')).toHaveLength(64);
});

test.each(['emptied from the trash', 'erased'])(
  'no version of a note stays in the index once it is %s',
  async (how) => {
    for (const id of ['a', 'b', 'c', 'd']) await writeNote(id, 'Note', id === 'a' ? 'swordfish' : 'plain');
    await updateIndex();
    await writeNote('a', 'Note', 'marlin');
    await updateIndex();
    const terms = async () =>
      (await stored('indexBlocks')).flatMap((block) => block.terms.split('\n')).sort();
    expect(await terms()).toContain('swordfish');
    if (how === 'erased') await eraseNote('a', (await readNote('a')).position, new Uint8Array());
    else await editNote('a', (note) => note.delete({ forGood: true }));
    await updateIndex();
    expect(await terms()).toEqual(['n\u0001', 'note', 'p\u0001', 'plain']);
  },
);

test('an older index is rebuilt, a newer one is left alone, and a damaged one says so', async () => {
  await writeNote('a', 'Note', 'text');
  await updateIndex();
  const opened = await database();
  await opened.clear('indexBlocks');
  await expect(find('text')).rejects.toThrow('part of the index is missing');
  await opened.put('indexVersion', { format: INDEX_FORMAT - 1, revision: 'old' }, 'current');
  expect(await find('text')).toEqual(['a']);
  await opened.put('indexVersion', { format: INDEX_FORMAT + 1, revision: 'new' }, 'current');
  await expect(find('text')).rejects.toThrow('a newer version');
  await discardIndex();
  expect(await find('text')).toEqual(['a']);
});

test('a damaged note is found by its row, and holds up no other', async () => {
  await writeNote('a', 'Damaged', 'text');
  await writeNote('b', 'Whole', 'text');
  await (await database()).add('noteUpdates', { noteId: 'a', update: new Uint8Array([9, 255, 255]) });
  expect((await find('text')).sort()).toEqual(['a', 'b']);
});
