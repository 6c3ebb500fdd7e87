import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NoteDoc } from './note-doc';

function noteWith(body: string) {
  const note = new NoteDoc();
  note.text = { title: '', body };
  return note;
}

const copyOf = (note: NoteDoc) => new NoteDoc().apply([note.encode()]);

test('setting the text gives exactly that text, emoji included, on every copy', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁', '🈀', '\n') });
  fc.assert(
    fc.property(text, text, (before, after) => {
      const note = noteWith(before);
      note.text = { title: '', body: after };
      expect([note.text.body, copyOf(note).text.body]).toEqual([after, after]);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test('setting the text leaves room for an edit made elsewhere', () => {
  const here = noteWith('The cat sat');
  const there = copyOf(here);
  here.text = { title: '', body: 'The dog sat' };
  there.body.insert(11, ' down');
  expect(here.apply([there.encode()]).text.body).toBe('The dog sat down');
});

test('a deletion reaches other copies, unless they have edited the note meanwhile', () => {
  const here = noteWith('Draft');
  const [untouched, edited] = [copyOf(here), copyOf(here)];
  here.delete();
  edited.body.insert(5, ' two');
  expect(untouched.apply([here.encode()]).deletion).toBeDefined();
  expect(edited.apply([here.encode()]).deletion).toBeUndefined();
  expect(here.apply([edited.encode()]).deletion).toBeUndefined();
});
