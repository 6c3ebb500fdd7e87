import { expect, test } from 'vitest';
import { sourceOf } from '../test-support';
import { discoverFeeds } from './discover';

const discover = (html: string) => discoverFeeds(sourceOf(html, 'https://site.example/blog/post'));

test('lists announced feeds once each, against the base', () => {
  expect(
    discover(`<LINK REL="Alternate" TYPE="application/rss+xml" HREF="rss?a&amp;b" title="Posts &amp; more">
      <base href="/news/"><link rel="alternate" type="application/rss+xml" href="/news/rss?a&b">
      <link rel="alternate" type="application/feed+json" href="//cdn.example/f"><link rel="feed" href="all">
      <link rel="alternate" type="application/json" href="/wp-json/wp/v2/posts/1">
      <link rel="alternate" type="text/xml+oembed" href="/oembed"><link rel="alternate" hreflang="de" href="/de">
      <a href="/feed">Not needed</a>`),
  ).toEqual([
    { url: 'https://site.example/news/rss?a&b', title: 'Posts & more' },
    { url: 'https://cdn.example/f', title: '' },
    { url: 'https://site.example/news/all', title: '' },
  ]);
});

test('falls back on links that plainly lead to a feed', () => {
  expect(
    discover(`<a href="/feedback">Feedback</a><a href="/sitemap.xml">Map</a><a href="/feed/"><b>RSS</b> feed</a>
      <a href="https://reader.example/add?url=https://site.example/feed">Add</a><a href="all.atom" title="All">x</a>
      <a href="/rss/world.xml">World</a>`),
  ).toEqual([
    { url: 'https://site.example/feed/', title: 'RSS feed' },
    { url: 'https://site.example/blog/all.atom', title: 'All' },
    { url: 'https://site.example/rss/world.xml', title: 'World' },
  ]);
});
