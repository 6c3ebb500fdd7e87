import { expect, test } from 'vitest';
import { imageAddresses } from '../html-images';
import { htmlToText } from '../html-text';
import { problemOf, sourceOf } from '../test-support';
import { readArticle } from './article';

const PROSE = 'The kettle was on, the rain kept up, and nobody in the café wanted to leave. '.repeat(6);

test('reads the article and its details from loose HTML in a legacy encoding', () => {
  const html = `<!doctype html><html lang=en-GB><meta charset=iso-8859-1><title>A long afternoon in the rain</title>
    <base href="/2026/"><meta property="og:site_name" content="Tea &amp; Toast"><meta name=author content=Ada>
    <meta property="og:image" content="cover.jpg"><meta name=description content="On staying in.">
    <script type="application/ld+json">{"@context": "https://schema.org", "@type": "Article",
      "datePublished": "2026-03-03T11:00:00+01:00"}</script><script>if (a < b) document.write('<p>Advert')</script>
    <nav><a href="/">Home</a></nav><article @click="x"><p>${PROSE}<o:p></o:p><a href=next>Write &amp;#38;</a>
    <p><img src="blank.gif" data-src="rain.jpg">${PROSE}</article><footer>Imprint</footer>`;
  const { content, ...details } = readArticle(sourceOf(Buffer.from(html, 'latin1')));

  expect(details).toEqual({
    title: 'A long afternoon in the rain',
    author: 'Ada',
    published: '2026-03-03T10:00:00.000Z',
    summary: 'On staying in.',
    thumbnail: 'https://site.example/2026/cover.jpg',
    language: 'en-GB',
  });
  expect(htmlToText(content)).toBe(`${PROSE}Write &#38; ${PROSE}`.trim());
  expect(content).toContain('href="https://site.example/2026/next"');
  expect(imageAddresses(content)).toEqual(['https://site.example/2026/rain.jpg']);
});

test('a text file keeps its paragraphs, and its markup stays text', () => {
  const article = readArticle({
    ...sourceOf('Notes\n\nStart with <html>\nand go on.'),
    contentType: 'text/plain',
  });
  expect(article).toMatchObject({
    title: 'Notes',
    content: '<p>Notes</p><p>Start with &lt;html&gt;<br>and go on.</p>',
  });
});

test.each([
  ['<html><body><div id="app"></div><script>start()</script>', { code: 'no-article' }],
  ['%PDF-1.7', { code: 'not-a-page', found: 'pdf' }],
  ['<rss><channel/></rss>', { code: 'not-a-page', found: 'feed' }],
  [`<html>${'<div>'.repeat(5000)}`, { code: 'too-deep', maxDepth: 500 }],
])('refuses input %#', (content, problem) => {
  expect(problemOf(() => readArticle(sourceOf(content)))).toEqual(problem);
});
