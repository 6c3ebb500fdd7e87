import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapeText } from '../html-syntax';
import { problemOf, sourceOf } from '../test-support';
import { readFeed } from './read';

const RUNS = { seed: 7, numRuns: 300 };

const word = fc.constantFrom('tea', 'Żółw', '図書館', '🐢', 'R&D', '<', '>', '"', "'", ']]', '\\', '{', '},');
const title = fc.array(word, { minLength: 1, maxLength: 6 }).map((words) => words.join(' '));
const titleLists = fc.array(title, { minLength: 1, maxLength: 5 });

const FORMATS = [
  {
    start: '<rss><channel>',
    item: (text: string) => `<item><title>${escapeText(text)}</title></item>`,
    between: '\n',
    end: '</channel></rss>',
  },
  {
    start: '<feed>',
    item: (text: string) => `<entry><title><![CDATA[${text}]]></title></entry>`,
    between: '',
    end: '</feed>',
  },
  {
    start: '{"version": "https://jsonfeed.org/version/1", "items": [',
    item: (text: string) => JSON.stringify({ title: text, author: { name: 'Ada' } }),
    between: ',',
    end: ']}',
  },
];

const documents = fc.tuple(fc.constantFrom(...FORMATS), titleLists).map(([format, titles]) => {
  const upTo = (count: number) => format.start + titles.slice(0, count).map(format.item).join(format.between);
  const itemEnds = titles.map((_, index) => Buffer.byteLength(upTo(index + 1)));
  return { titles, itemEnds, text: upTo(titles.length) + format.end };
});

test('titles come back as written, in UTF-8 and UTF-16', () => {
  fc.assert(
    fc.property(documents, fc.constantFrom('utf8', 'utf16le'), ({ text, titles }, encoding) => {
      const feed = readFeed(sourceOf(Buffer.from(text, encoding)));
      expect(feed.items.map((item) => item.title)).toEqual(titles);
      expect(feed.warnings).toEqual([]);
    }),
    RUNS,
  );
});

test('a feed cut at any byte keeps exactly its whole items, and warns', () => {
  fc.assert(
    fc.property(documents, fc.nat(), ({ text, titles, itemEnds }, random) => {
      const bytes = Buffer.from(text);
      const cut = itemEnds[0]! + (random % (bytes.length - itemEnds[0]!));
      const feed = readFeed(sourceOf(bytes.subarray(0, cut)));
      expect(feed.items.map((item) => item.title)).toEqual(
        titles.filter((_, index) => itemEnds[index]! <= cut),
      );
      expect(feed.warnings).toEqual(['cut-off']);
    }),
    RUNS,
  );
});

test('any damage gives a feed or a stated problem, never a crash', () => {
  const debris = fc.oneof(
    fc.uint8Array({ maxLength: 6 }),
    fc
      .constantFrom(
        '<',
        '</',
        '<![CDATA[',
        '<!--',
        '&#',
        '&#xD800;',
        '<a b="',
        '<item>',
        '</item>',
        '<!DOCTYPE x [',
        '[',
      )
      .map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(documents, fc.array(fc.tuple(fc.nat(), debris), { maxLength: 5 }), ({ text }, edits) => {
      let bytes = Buffer.from(text);
      for (const [random, inserted] of edits) {
        const at = random % bytes.length;
        bytes = Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + 1)]);
      }
      expect([undefined, 'not-a-feed', 'damaged']).toContain(
        problemOf(() => readFeed(sourceOf(bytes)))?.code,
      );
    }),
    { ...RUNS, numRuns: 1500 },
  );
});
