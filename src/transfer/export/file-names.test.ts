import { expect, test } from 'vitest';
import { FileNames, safeStem } from './file-names';

test.each([
  ['a/b\\c: "d" <e>|f?*', 'a b c d e f'],
  ['../../up', 'up'],
  ['.hidden. ', 'hidden'],
  ['C# [1] ^2', 'C 1 2'],
  ['nul', 'nul_'],
  ['COM¹.old', 'COM¹_.old'],
  ['Console', 'Console'],
  ['e\u0301\u202e\0\ud800', 'é'],
  ['???', 'Untitled'],
  ['語'.repeat(200), '語'.repeat(50)],
  ['😀'.repeat(200), '😀'.repeat(37)],
])('%j is saved as %j', (title, stem) => {
  expect(safeStem(title, 'Untitled')).toBe(stem);
});

test('names that some system takes for one are numbered', () => {
  const names = new FileNames();
  const wanted = ['Café (2)', 'Café', 'CAFE\u0301', 'Ca\u200dfé', 'ẞ', 'ß', 'ss', 'σ', 'ς'];
  const numbers = wanted.map((stem) => names.claim(stem, '.md').slice(stem.length));
  expect(numbers).toEqual(['', '', ' (3)', ' (4)', '', ' (2)', ' (3)', '', ' (2)']);
});
