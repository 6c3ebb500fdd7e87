import 'fake-indexeddb/auto';
import { afterAll, expect, test } from 'vitest';
import { stopListening } from '../../store/changes';
import { appendNoteEdit } from '../../store/notes';
import { NoteDoc } from '../model/note-doc';
import { rowOf } from '../model/note-row';
import { settleNotes } from '../model/settle';
import { readBacklinks } from './resolve';

afterAll(stopListening);

async function store(title: string, body = '') {
  const note = new NoteDoc();
  note.text = { title, body };
  await appendNoteEdit({ row: rowOf(title, note, 1), update: note.encode(), versions: [] });
  await settleNotes();
}

const backlinksOf = async (name: string) =>
  (await readBacklinks(name, [name])).map(({ title }) => title).sort();

test('a link with a # is a backlink only of the note that it leads to', async () => {
  await store('Meeting');
  await store('Both', '[[meeting]] and [[Meeting #2]]');
  await store('Heading', '[[Meeting#Agenda]]');
  await store('Second', '[[Meeting #2]]');
  expect(await backlinksOf('Meeting')).toEqual(['Both', 'Heading', 'Second']);

  await store('Meeting #2');
  expect(await backlinksOf('Meeting')).toEqual(['Both', 'Heading']);
  expect(await backlinksOf('Meeting #2')).toEqual(['Both', 'Second']);
});
