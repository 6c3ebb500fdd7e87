import { expect, test } from 'vitest';
import { quotation } from './quotation';

test.each([
  ['a b(c)<"\\>', 'a%20b%28c%29%3C%22%5C%3E'],
  ['京都\u3000案内', '京都%E3%80%80案内'],
  ['a\u00a0b', 'a%C2%A0b'],
])('the source at %j is linked as %s', (path, linked) => {
  const source = { title: 'Title', url: `https://site.example/${path}`, publisher: 'Site' };
  expect(quotation('', source, 'id')).toBe(`[Title](https://site.example/${linked} "clip:id"), Site\n\n`);
});
