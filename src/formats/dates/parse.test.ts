import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDate } from './parse';

test.each([
  'Tue, 03 Mar 2026 14:30:00 GMT',
  'Tue, 03 Mar 2026 06:30:00 PST',
  'Tue,3 March 26 15:30 +0100 (CET)',
  'Tue, 03 Mar 2026 20:00:00 GMT+5:30',
  'Tue, 03 Mar 2026 09:30:00 -0500 EST',
  'Tuesday, 03-Mar-26 14:30:00 UTC',
  'Tue Mar  3 09:30:00 EST 2026',
  'Tue Mar 03 14:30:00 +0000 2026',
  'March 3rd, 2026 at 2:30 p.m.',
  'Tue, Mar 3 2026 02:30:00 PM GMT',
  '2:30 PM March 3, 2026',
  '2026-03-03T14:30:00Z',
  '2026-03-03t15:30:00.000000+01:00',
  '2026-03-03T15:30+01',
  '2026-03-03T14:30:00+00:0',
  '2026-03-03 14:30:00',
  '2026/03/03 23:30 JST',
  '20260303T143000Z',
  '03.03.2026, 15:30 Uhr MEZ',
  'Di, 03 Mär 2026 15:30:00 +0100',
  'mardi 3 mars 2026 à 14h30',
  'martes, 3 de marzo de 2026 14:30',
  'Вт, 03 марта 2026 17:30:00 MSK',
  '2026年3月3日 14時30分',
  '2026년 3월 3일 오후 11:30:00',
  '1772548200',
])('reads %s', (written) => expect(parseDate(written)).toBe('2026-03-03T14:30:00.000Z'));

test.each([
  ['2026-02-03', null, '2026-02-03T00:00'],
  ['2026-02', null, '2026-02-01T00:00'],
  ['mar, 03 feb 2026 12:05 AM', null, '2026-02-03T00:05'],
  ['3 Feb 2026 12 PM', null, '2026-02-03T12:00'],
  ['02/03/2026', null, '2026-02-03T00:00'],
  ['02/03/2026', 'en-GB', '2026-03-02T00:00'],
  ['13/03/2026', 'en-US', '2026-03-13T00:00'],
  ['03/13/2026', 'de', '2026-03-13T00:00'],
  ['02.03.2026', null, '2026-03-02T00:00'],
  ['02-03-2026', 'nl', '2026-03-02T00:00'],
])('reads %s in %s', (written, language, expected) => {
  expect(parseDate(written, language)).toBe(`${expected}:00.000Z`);
});

test.each('en de fr es it pt nl sv da nb fi pl cs hu ro tr id ru uk el'.split(' '))(
  'knows the months in %s',
  (locale) => {
    for (let month = 0; month < 12; month++) {
      const date = new Date(Date.UTC(2026, month, 15));
      const written = date.toLocaleDateString(locale, { dateStyle: 'full', timeZone: 'UTC' });
      expect(parseDate(written), written).toBe(date.toISOString());
    }
  },
);

test.each([
  '',
  'yesterday',
  '30 Feb 2026',
  '2026-03-03T25:00:00Z',
  '2026-03-03T10:00:00+99:00',
  '2026-03-03T10:00:00+01:xx',
  '03-12-31',
  'Thu, 01 Jan 1970 00:00:00 +0000',
  'Wed, 31 Dec 1969 19:00:00 -0500',
  '0001-01-01T00:00:00Z',
])('gives null for %j', (written) => expect(parseDate(written)).toBeNull());

test('reads back any instant in the standard spellings', () => {
  const instants = fc.integer({ min: 1e6, max: 4e9 }).map((seconds) => new Date(seconds * 1000));
  fc.assert(
    fc.property(instants, (date) => {
      for (const written of [date.toISOString(), date.toUTCString(), date.toString()]) {
        expect(parseDate(written)).toBe(date.toISOString());
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
