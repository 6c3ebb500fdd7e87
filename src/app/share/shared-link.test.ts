import { expect, test } from 'vitest';
import { sharedBody, sharedLink } from './shared-link';

test.each([
  ['Read this: https://site.example/a?b=1.', 'https://site.example/a?b=1'],
  ['(see https://site.example/a)', 'https://site.example/a'],
  ['https://site.example/Heron_(bird)', 'https://site.example/Heron_(bird)'],
  ['javascript:alert(1) and no link', undefined],
])('the link in "%s"', (text, link) => {
  expect(sharedLink({ title: '', text, url: '' })).toBe(link);
});

test('a link given twice is written once', () => {
  const url = 'https://site.example/';
  expect(sharedBody({ title: '', text: `See ${url}`, url })).toBe(`See ${url}`);
  expect(sharedBody({ title: '', text: 'See', url })).toBe(`See\n\n${url}`);
});
