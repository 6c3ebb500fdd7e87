import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { appendNoteEdit, readNote } from '../store/notes';
import { NoteDoc } from './model/note-doc';
import { rowOf } from './model/note-row';
import { OpenNote } from './open-note';

vi.mock('../store/notes', { spy: true });

beforeEach(() => {
  vi.stubGlobal('document', { hidden: false });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

async function typeInto(id: string, text: string) {
  const note = await OpenNote.open(id);
  vi.mocked(readNote).mockClear();
  for (const key of text) {
    note.body.insert(note.body.length, key);
    await note.flush();
  }
  return note;
}

test('a note reads its own edits back once, at a pause', async () => {
  const note = await typeInto('own', 'heron');
  expect(readNote).not.toHaveBeenCalled();
  await vi.runAllTimersAsync();
  expect(readNote).toHaveBeenCalledOnce();
  expect(note.latest.body).toBe('heron');
  note.release();
});

test('an edit from elsewhere does not wait for a pause', async () => {
  const note = await typeInto('shared', 'heron');
  const other = new NoteDoc().apply((await readNote('shared')).updates);
  other.body.insert(0, 'grey ');
  const arrived = new Promise((resolve) => note.doc.once('update', resolve));
  await appendNoteEdit({ row: rowOf('shared', other, 0), update: other.encode(), versions: [] });
  await arrived;
  expect(note.latest.body).toBe('grey heron');
  note.release();
});
