import 'fake-indexeddb/auto';
import { afterAll, expect, test, vi } from 'vitest';
import { addAttachment, readAttachment } from '../../store/attachments';
import { stopListening } from '../../store/changes';
import { appendNoteEdit, readNote } from '../../store/notes';
import { readVersionTimes } from '../../store/versions';
import { NoteDoc } from './note-doc';
import { rowOf } from './note-row';
import { tidyNotes } from './tidy';

const DAY = 86_400_000;
afterAll(stopListening);

async function store(id: string, body: string, change?: (note: NoteDoc) => void) {
  const note = new NoteDoc();
  note.text = { title: id, body };
  change?.(note);
  await appendNoteEdit({
    row: rowOf(id, note, 1),
    update: note.encode(),
    versions: [{ noteId: id, time: 1, title: id, body: 'Earlier' }],
  });
}

async function survivorsOn(day: number) {
  vi.setSystemTime(day * DAY);
  await tidyNotes();
  const ids = ['kept', 'trashed', 'emptied'];
  const notes = await Promise.all(ids.map((id) => readNote(id)));
  return ids.filter((_, index) => notes[index]!.updates.length > 0);
}

test('the trash is erased after 30 days on this device, or soon after it is emptied', async () => {
  // Deleted by a device whose clock is years behind.
  vi.setSystemTime(0);
  await store('trashed', '![](attachment:own) ![](attachment:shared)', (note) => note.delete());
  await store('emptied', 'Secret', (note) => note.delete({ forGood: true }));
  await store('kept', '![](attachment:shared)');
  for (const id of ['own', 'shared'])
    await addAttachment({ id, noteId: 'trashed', name: id, blob: new Blob([id]) });

  expect(await survivorsOn(1000)).toEqual(['kept', 'trashed', 'emptied']);
  expect(await survivorsOn(1001)).toEqual(['kept', 'trashed']);
  expect(await survivorsOn(1029)).toEqual(['kept', 'trashed']);
  expect(await survivorsOn(1031)).toEqual(['kept']);
  expect(await readNote('trashed')).toMatchObject({ row: undefined, tombstone: expect.any(Uint8Array) });
  expect(await readVersionTimes('trashed')).toEqual([]);
  expect(await readAttachment('own')).toBeNull();
  expect(await readAttachment('shared')).toMatchObject({ noteId: 'kept' });
});
