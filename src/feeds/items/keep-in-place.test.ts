import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keepInPlace } from './keep-in-place';

test.each([
  ['nothing kept', 'abc', 'ac', '', 'ac'],
  ['in the middle', 'abc', 'ac', 'b', 'abc'],
  ['only what is kept', 'abcd', 'ad', 'c', 'acd'],
  ['at the top, under a new item', 'abc', 'nc', 'ab', 'nabc'],
  ['at the end of what had been read so far', 'abc', 'abde', 'c', 'abcde'],
  ['everything', 'ab', 'n', 'ab', 'nab'],
  ['kept but still there', 'ab', 'ab', 'a', 'ab'],
  ['kept but never shown', 'a', 'a', 'z', 'a'],
])('%s', (_, shown, fresh, kept, expected) => {
  expect(keepInPlace(shown.split(''), fresh.split(''), new Set(kept)).join('')).toBe(expected);
});

test('reading any items leaves the list as it was', () => {
  const property = fc.property(fc.array(fc.boolean()), (isRead) => {
    const shown = isRead.map((_, index) => String(index));
    const unread = shown.filter((_, index) => !isRead[index]);
    expect(keepInPlace(shown, unread, new Set(shown))).toEqual(shown);
  });
  fc.assert(property, { seed: 1 });
});
