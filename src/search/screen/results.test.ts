import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { NoteDoc } from '../../notes/model/note-doc';
import { rowOf } from '../../notes/model/note-row';
import { database } from '../../store/database';
import { appendNoteEdit } from '../../store/notes';
import { preloadIndexSoon } from '../control';
import { absorbOnce } from '../index/absorb';
import { updateIndex } from '../index/update';
import { NOTES } from '../sources/notes';
import { startAfresh, writeNote } from '../test-support';
import { Results } from './results';

const asked = vi.hoisted((): string[] => []);

// The workers' real jobs, run in this thread.
vi.mock('../../workers/client', async () => {
  const jobs = {
    ...(await import('../../notes/model/settle')),
    ...(await import('../index/update')),
    ...(await import('../query/describe')),
    preloadIndex: async () => {},
  };
  const run = (job: string, argument: unknown) => (asked.push(job), jobs[job](argument));
  return { inBackground: run, inSearchWorker: run };
});
vi.hoisted(() => {
  const media = { matches: false, addEventListener() {} };
  Object.assign(globalThis, {
    document: { baseURI: 'https://app.example/', hidden: false },
    location: new URL('https://app.example/search'),
    addEventListener() {},
    matchMedia: () => media,
  });
});

beforeEach(async () => {
  startAfresh();
  await updateIndex();
  asked.length = 0;
});
afterEach(() => vi.useRealTimers());

function firstAnswerTo(text: string) {
  // Its patience must not run out on a slow machine.
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const results = new Results(text);
  results.takeInEdits();
  return results.ids(10);
}

test('with no edits waiting, the first query is asked once', async () => {
  await writeNote('heron', 'Heron', '');
  expect(await firstAnswerTo('heron')).toEqual(['heron']);
  expect(asked).toEqual(['answerQuery']);
});

test('the first query finds an edit that was not yet settled', async () => {
  const note = new NoteDoc();
  note.text = { title: 'Heron', body: '' };
  await appendNoteEdit({ row: rowOf('heron', note, 0), update: note.encode(), versions: [] });
  expect(await firstAnswerTo('heron')).toEqual(['heron']);
});

test('opening Search finishes a merge that was cut short', async () => {
  const countSegments = async () => (await database()).count('indexSegments');
  for (let number = 0; number < 16; number++) {
    await writeNote(`n${number}`, 'Note', '');
    await absorbOnce(NOTES);
  }
  expect(await countSegments()).toBe(16);
  preloadIndexSoon();
  await expect.poll(countSegments, { timeout: 60_000 }).toBeLessThan(8);
});
