import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readOpml, writeOpml } from './opml';
import { problemOf, sourceOf } from './test-support';

const read = (outlines: string) =>
  readOpml(sourceOf(`<opml><head><title>Mine</title></head><body>${outlines}</body></opml>`));

test('keeps folders of the same name apart, in any attribute case', () => {
  const opml = read(`
    <outline text="Work"><outline title="News"><outline TEXT="R&D" XMLURL="https://a.example/?x&y"/></outline></outline>
    <outline text="Home"><outline text="News">
      <outline text="B&amp;amp;B" xmlurl="feed://b.example/rss" htmlUrl="https://b.example/"/></outline></outline>
    <outline type="rss" url="c.example/feed"/>`);
  expect(opml.title).toBe('Mine');
  expect(opml.feeds).toEqual([
    { url: 'https://a.example/?x&y', title: 'R&D', siteUrl: null, folder: ['Work', 'News'] },
    { url: 'http://b.example/rss', title: 'B&B', siteUrl: 'https://b.example/', folder: ['Home', 'News'] },
    { url: 'https://c.example/feed', title: '', siteUrl: null, folder: [] },
  ]);
});

test('reports what it skips, but not empty folders', () => {
  const opml = read(
    `<outline text="Empty"/><outline text="A" type="rss"/><outline text="B" xmlUrl="javascript:1"/>`,
  );
  expect(opml.feeds).toEqual([]);
  expect(opml.skipped).toEqual([
    { title: 'A', reason: 'no-address' },
    { title: 'B', reason: 'bad-address' },
  ]);
});

test('feeds whose tags are never closed stay in their folder', () => {
  const feeds = Array.from({ length: 3 }, (_, n) => `<outline text="${n}" xmlUrl="https://a.example/${n}">`);
  const opml = read(`<outline text="F">${feeds.join('')}</outline>`);
  expect(opml.feeds.map((feed) => feed.folder)).toEqual(feeds.map(() => ['F']));
});

test('warns of a cut-off file', () => {
  const opml = readOpml(
    sourceOf('<opml><body><outline xmlUrl="https://a.example/"/><outline xmlUrl="https://b'),
  );
  expect(opml).toMatchObject({ feeds: [{ url: 'https://a.example/' }], warnings: ['cut-off'] });
});

test('says what else a file is', () => {
  expect(problemOf(() => readOpml(sourceOf('<rss/>')))).toEqual({ code: 'not-opml', found: 'feed' });
});

test('what is written reads back', () => {
  const name = fc.constantFrom('News', 'A/B', 'R&D', '"<it\'s>"', '図書館 🐢');
  const feed = fc.record({
    url: fc.webUrl({ withQueryParameters: true }).filter((url) => URL.canParse(url)),
    title: name,
    siteUrl: fc.constantFrom(null, 'https://site.example/?a&b'),
    folder: fc.array(name, { maxLength: 4 }),
  });
  const sorted = (feeds: object[]) => feeds.map((each) => JSON.stringify(each)).sort();
  fc.assert(
    fc.property(name, fc.array(feed), (title, feeds) => {
      const opml = readOpml(sourceOf(writeOpml(title, feeds)));
      expect(opml.title).toBe(title);
      expect(sorted(opml.feeds)).toEqual(sorted(feeds));
    }),
    { seed: 3 },
  );
});
