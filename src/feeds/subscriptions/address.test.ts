import { expect, test } from 'vitest';
import { feedAt } from '../test-support';
import { addressesFor, feedFinder, feedIdFor } from './address';

test.each([
  [' Example.com ', ['https://example.com/', 'http://example.com/']],
  ['//example.com/feed#top', ['https://example.com/feed', 'http://example.com/feed']],
  ['localhost:8080?feed=rss', ['https://localhost:8080/?feed=rss', 'http://localhost:8080/?feed=rss']],
  ['feed://example.com/a', ['https://example.com/a', 'http://example.com/a']],
  ['feed:https://example.com/a', ['https://example.com/a']],
  ['HTTP://bücher.example/é', ['http://xn--bcher-kva.example/%C3%A9']],
  ['https://reader:secret@example.com/', ['https://reader:secret@example.com/']],
  ['', []],
  ['two words', []],
  ['javascript:alert(1)', []],
  ['ftp://example.com/', []],
])('"%s" means %j', (typed, addresses) => expect(addressesFor(typed)).toEqual(addresses));

test('spellings of one address give one id, and other addresses another', () => {
  const id = feedIdFor('https://example.com/feed?lang=en');
  expect(feedIdFor('http://www.example.com/feed/?lang=en&utm_source=x')).toBe(id);
  expect(feedIdFor('https://example.com/feed?lang=fr')).not.toBe(id);
});

test('a feed is found by its first address and its latest, before one that was left', () => {
  const moved = feedAt('https://new.example/', { id: feedIdFor('https://old.example/') });
  const left = feedAt('https://new.example/', { id: feedIdFor('https://new.example/'), subscribed: false });
  const find = feedFinder([moved, left]);
  expect(['old', 'new', 'other'].map((name) => find(`http://${name}.example/`))).toEqual([
    moved,
    moved,
    undefined,
  ]);
});
