import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesBetween } from './changes';

const MARKS = { same: ['', ''], removed: ['[', ']'], added: ['{', '}'], skipped: ['…', ''] };
const shown = (from: string, to: string) =>
  changesBetween(from, to)
    .map(({ kind, text }) => MARKS[kind].join(text))
    .join('');

test.each([
  ['Oil the chain', 'Oil the brakes', 'Oil the [chain]{brakes}'],
  ['Oil the chain', 'Oil the new chain', 'Oil the {new }chain'],
  [
    'First oil both brakes today',
    'First pump up tyres today',
    'First [oil both brakes]{pump up tyres} today',
  ],
  ['one\ntwo', 'three\nfour', '[one]{three}\n[two]{four}'],
  ['Купить молоко', 'Купить масло', 'Купить [молоко]{масло}'],
  ['رحلة طويلة', 'رحلة قصيرة', 'رحلة [طويلة]{قصيرة}'],
  ['明日は雨です', '明日は雪です', '明日は[雨]{雪}です'],
  ['🇯🇵 or 👍🏻 or 👨‍👩‍👧', '🇯🇲 or 👍🏿 or 👨‍👩‍👦', '[🇯🇵]{🇯🇲} or [👍🏻]{👍🏿} or [👨‍👩‍👧]{👨‍👩‍👦}'],
  ['', 'New', '{New}'],
])('%j to %j', (from, to, expected) => {
  expect(shown(from, to)).toBe(expected);
});

test('both texts can be read back from the changes', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'bb', ' ', '\n', '雨', '😀'), maxLength: 40 });
  fc.assert(
    fc.property(text, text, (from, to) => {
      const without = (kind: string) =>
        changesBetween(from, to)
          .flatMap((change) => (change.kind === kind ? [] : change.text))
          .join('');
      expect([without('added'), without('removed')]).toEqual([from, to]);
    }),
  );
});

test('very many changed words are shown by the line, and a long unchanged stretch is skipped', () => {
  const words = (prefix: string) => Array.from({ length: 1000 }, (_, index) => prefix + index).join(' ');
  const changes = changesBetween(`${words('same')}\n${words('old')}`, `${words('same')}\n${words('new')}`);
  expect(changes.map(({ kind }) => kind)).toEqual(['same', 'skipped', 'same', 'removed', 'added']);
  expect(changes.at(-1)?.text).toBe(words('new'));
});
