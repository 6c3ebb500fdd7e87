import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fold } from '../../formats/fold';
import { BLANK_RULE } from '../../store/rules';
import { parsedItem } from '../test-support';
import { judgeFor } from './judge';
import { parsePhrases, phraseFinder } from './phrases';

const finds = (phrase, text) => phraseFinder([phrase])(fold(text));

test.each([
  ['cafe', 'Le CAFÉ, enfin'],
  ['Café', 'a cafe\u0301'],
  ['strasse', 'Die Straße'],
  ['lodz', 'Łódź'],
  ['istanbul', 'İSTANBUL’da'],
  ['οδος', 'Η ΟΔΌΣ'],
  ['ёлка', 'Елка горит'],
  ['שלום', 'שָׁלוֹם'],
  ["editor's pick", 'Editor’s\u00a0 Pick'],
  ['black friday', 'Black-Friday deals'],
  ['sponsored', '[Spon\u00adsored]'],
  ['C++', 'Why C++20?'],
  ['.net', 'ASP.NET today'],
  ['ai', 'ＡＩの未来'],
  ['AI', 'ユーザーAI'],
  ['広告', '今週の広告です'],
  ['ゲーム', '新作ｹﾞｰﾑ'],
  ['比特币', '今日比特币价格'],
  ['광고', '광고를 보다'],
  ['🔥', 'Hot🔥deal'],
])('"%s" is in "%s"', (phrase, text) => expect(finds(phrase, text)).toBe(true));

test.each([
  ['cat', 'Education'],
  ['cafe', 'Cafétéria'],
  ['кот', 'который'],
  ['black friday', 'Friday was black'],
  ['a.c', 'abc'],
  ['パン', 'バン'],
  ['कम', 'काम कमी'],
  [' - ', 'anything - at all'],
])('"%s" is not in "%s"', (phrase, text) => expect(finds(phrase, text)).toBe(false));

test('whatever is typed is taken as text, and finds itself', () => {
  const property = fc.property(fc.oneof(fc.string(), fc.string({ unit: 'grapheme' })), (typed) =>
    parsePhrases(typed).every((phrase) => finds(phrase, `( ${phrase} )`)),
  );
  fc.assert(property, { seed: 3 });
});

test('phrases are parted by commas of any script', () => {
  expect(parsePhrases(' "black friday" ,, 広告、宣伝，-, 広告')).toEqual(['black friday', '広告', '宣伝']);
});

const item = parsedItem({
  title: 'Spring sale',
  author: 'Press Office',
  content: '<p class="lottery">Use this <b>cou</b>pon &amp; save</p>',
});

test.each([
  [[{ words: ['winter', 'sale'] }], 'muted'],
  [[{ words: ['coupon'] }], undefined],
  [[{ words: ['coupon & save'], searchesText: true }], 'muted'],
  [[{ words: ['lottery'], searchesText: true }], undefined],
  [[{ authors: ['press office'], action: 'star' }], 'starred'],
  [[{ authors: ['press'], words: ['winter'] }], undefined],
  [[{ feedId: 'feed' }], 'muted'],
  [[{ feedId: 'other', words: ['sale'] }], undefined],
  [[{ feedId: 'feed' }, { words: ['spring'], action: 'star' }], 'starred'],
  [[{}], undefined],
])('the rules %j give %s', (rules, verdict) => {
  const judge = judgeFor(
    'feed',
    rules.map((rule) => ({ ...BLANK_RULE, ...rule })),
  );
  expect(judge(item)).toBe(verdict);
});
