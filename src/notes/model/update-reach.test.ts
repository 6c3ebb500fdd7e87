import { expect, test } from 'vitest';
import { NoteDoc } from './note-doc';
import { reaches } from './update-reach';

test.each([
  ['typing on the line above', (note: NoteDoc) => note.body.insert(2, 'x'), false],
  ['typing at the start of the line', (note: NoteDoc) => note.body.insert(4, 'x'), false],
  ['typing inside the line', (note: NoteDoc) => note.body.insert(5, 'x'), true],
  ['typing at the end of the line', (note: NoteDoc) => note.body.insert(7, 'x'), true],
  ['typing on the line below', (note: NoteDoc) => note.body.insert(9, 'x'), false],
  ['typing in the title', (note: NoteDoc) => note.title.insert(0, 'x'), false],
  ['deleting above', (note: NoteDoc) => note.body.delete(0, 2), false],
  ['deleting inside', (note: NoteDoc) => note.body.delete(6, 1), true],
  ['deleting across the line', (note: NoteDoc) => note.body.delete(1, 9), true],
  ['nothing new', () => {}, false],
])('%s', (_, edit, expected) => {
  const here = new NoteDoc();
  here.text = { title: '', body: 'one\ntwwo\nthree' };
  here.body.delete(5, 1);
  const there = new NoteDoc().apply([here.encode()]);
  edit(there);
  expect(reaches(there.encode(), here.body, 4, 7)).toBe(expected);
});
