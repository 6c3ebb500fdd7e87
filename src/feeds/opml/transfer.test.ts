import 'fake-indexeddb/auto';
import { beforeEach, expect, test } from 'vitest';
import { changeSubscriptions, readFeeds } from '../../store/feeds';
import { dueFeedIds } from '../refresh/schedule';
import { emptyDatabase } from '../test-support';
import { exportOpml, importOpml } from './transfer';

const importText = (text) => importOpml(new Blob([text]));
const importOutlines = (outlines) => importText(`<opml><body>${outlines}</body></opml>`);
const subscriptions = async () =>
  (await readFeeds()).map(({ url, title, folder }) => ({ url, title, folder }));

beforeEach(emptyDatabase);

test('what is skipped is named with its reason, and what is followed stays as it is', async () => {
  await importOutlines(
    '<outline text="Mine"><outline text="Known" xmlUrl="https://known.example/"/></outline>',
  );
  const report = await importOutlines(`
    <outline text="Known too" xmlUrl="http://www.known.example"/>
    <outline xmlUrl="fresh.example/feed"/><outline text="Twice" xmlUrl="feed://fresh.example/feed/"/>
    <outline text="Site only" htmlUrl="https://site.example/"/><outline text="Mail" xmlUrl="mailto:a@b.example"/>`);
  expect(report.added.map(({ title }) => title)).toEqual(['https://fresh.example/feed']);
  expect(Object.fromEntries(report.skipped.map(({ title, reason }) => [title, reason]))).toEqual({
    'Known too': 'already-followed',
    Twice: 'repeated',
    'Site only': 'no-address',
    Mail: 'bad-address',
  });
  expect(await subscriptions()).toContainEqual({
    url: 'https://known.example/',
    title: 'Known',
    folder: ['Mine'],
  });
  expect(dueFeedIds(await readFeeds(), 0, Date.now())).toHaveLength(2);
});

test('an export reads back the same at any depth, without the feeds that were left', async () => {
  const { added } = await importOutlines(
    `<outline text="Left" xmlUrl="https://left.example/"/>${'<outline text="A/B &amp; 日">'.repeat(40)}
    <outline text="&quot;Deep&quot;" xmlUrl="https://deep.example/?a=1&amp;b=2"/>${'</outline>'.repeat(40)}`,
  );
  await changeSubscriptions([[added[0].id, { subscribed: false }]]);
  const exported = await exportOpml('Mine');
  emptyDatabase();
  expect(await exportOpml('Mine')).toBeNull();
  await importText(exported);
  expect(await subscriptions()).toEqual([
    { url: 'https://deep.example/?a=1&b=2', title: '"Deep"', folder: Array(40).fill('A/B & 日') },
  ]);
});

test('a cut-off file gives what it has, and another kind of file nothing', async () => {
  expect(await importText('<rss><channel/></rss>')).toEqual({ problem: { code: 'not-opml', found: 'feed' } });
  const report = await importText(
    '<opml><body><outline xmlUrl="https://a.example/"/><outline xmlUrl="https://b.exa',
  );
  expect(report.warnings).toEqual(['cut-off']);
  expect(await subscriptions()).toMatchObject([{ url: 'https://a.example/' }]);
});
