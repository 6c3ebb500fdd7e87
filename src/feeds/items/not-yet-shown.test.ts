import { expect, test } from 'vitest';
import { notYetShown } from './not-yet-shown';

test.each([
  ['the whole list', 'bde', true, 'acf'],
  ['its top', 'bd', false, 'ac'],
  ['an empty list', '', true, 'abcdef'],
  ['nothing, as it has not been read', '', false, ''],
])('with %s shown', (_, shown, isWhole, expected) => {
  expect(notYetShown(shown.split(''), 'abcdef'.split(''), isWhole).join('')).toBe(expected);
});
