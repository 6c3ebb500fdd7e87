import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { problemOf, sourceOf } from '../test-support';
import { readFeed } from './read';

const read = (content: string | Uint8Array) => readFeed(sourceOf(content));
const rss = (items: string) => `<rss version="2.0"><channel><title>Site</title>${items}</channel></rss>`;
const rssItem = (fields: string) => read(rss(`<item>${fields}</item>`)).items[0]!;
const atomEntry = (fields: string) =>
  read(`<feed xmlns="http://www.w3.org/2005/Atom"><entry>${fields}</entry></feed>`).items[0]!;
const titles = (content: string | Uint8Array) => read(content).items.map((item) => item.title);

describe('every format gives the same item', () => {
  const item = {
    id: 'urn:one',
    title: 'Tea & toast',
    link: 'https://site.example/one',
    published: '2026-03-03T10:00:00.000Z',
    author: 'Ada',
    summary: 'Short',
    content: '<p>Long</p>',
    thumbnail: null,
    enclosures: [{ url: 'https://site.example/one.mp3', type: 'audio/mpeg', length: 12 }],
  };
  test.each([
    [
      'RSS 2.0',
      'rss',
      `<rss xmlns:c="http://purl.org/rss/1.0/modules/content/"><channel><title>Site</title><link>/</link>
       <language>en_GB</language><item><guid>urn:one</guid><title>Tea &amp; toast</title><link>/one</link>
       <pubDate>Tue, 03 Mar 2026 10:00:00 GMT</pubDate><author>ada@site.example (Ada)</author>
       <description>Short</description><c:encoded><![CDATA[<p>Long</p>]]></c:encoded>
       <enclosure url="/one.mp3" type="audio/mpeg" length="12"/></item></channel></rss>`,
    ],
    [
      'RSS 1.0',
      'rss',
      `<r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/"
       xmlns:d="http://purl.org/dc/elements/1.1/"><channel><title>Site</title><link>/</link>
       <d:language>en-GB</d:language></channel><item r:about="urn:one"><title>Tea &amp; toast</title>
       <link>/one</link><d:date>2026-03-03T10:00Z</d:date><d:creator>Ada</d:creator><description>Short</description>
       <content:encoded>&lt;p>Long&lt;/p></content:encoded>
       <enc:enclosure r:resource="/one.mp3" enc:type="audio/mpeg" enc:length="12"/></item></r:RDF>`,
    ],
    [
      'Atom 1.0',
      'atom',
      `<a:feed xmlns:a="http://www.w3.org/2005/Atom" xml:lang="en-GB"><a:title>Site</a:title><a:link href="/"/>
       <a:author><a:name>Ada</a:name></a:author><a:entry><a:id>urn:one</a:id>
       <a:title type="html">Tea &amp;amp; toast</a:title><a:link rel="self" href="/self"/><a:link href="/one"/>
       <a:updated>2026-04-04T00:00:00Z</a:updated><a:published>2026-03-03T10:00:00Z</a:published>
       <a:summary>Short</a:summary><a:content type="xhtml"><h:div xmlns:h="http://www.w3.org/1999/xhtml">
       <h:p>Long</h:p></h:div></a:content><a:link rel="enclosure" href="/one.mp3" type="audio/mpeg" length="12"/>
       </a:entry></a:feed>`,
    ],
    [
      'Atom 0.3',
      'atom',
      `<feed version="0.3" xmlns="http://purl.org/atom/ns#" xml:lang="en-GB"><title>Site</title><link href="/"/>
       <entry><id>urn:one</id><title>Tea &amp; toast</title><link rel="alternate" href="/one"/>
       <issued>2026-03-03T10:00:00Z</issued><author><name>Ada</name></author><summary>Short</summary>
       <content type="text/html" mode="base64">${btoa('<p>Long</p>')}</content>
       <link rel="enclosure" href="/one.mp3" type="audio/mpeg" length="12"/></entry></feed>`,
    ],
    [
      'JSON Feed',
      'json-feed',
      `{"version": "https://jsonfeed.org/version/1.1", "title": "Site", "home_page_url": "/", "language": "en-GB",
        "items": [null, {"id": "urn:one", "title": "Tea & toast", "url": "/one", "authors": [{"name": "Ada"}],
        "author": {"name": "Old"}, "date_published": "2026-03-03T10:00:00Z", "summary": "Short",
        "content_html": "<p>Long</p>",
        "attachments": [{"url": "/one.mp3", "mime_type": "audio/mpeg", "size_in_bytes": 12}]}]}`,
    ],
  ])('%s', (_name, kind, text) => {
    const feed = { kind, title: 'Site', link: 'https://site.example/', language: 'en-GB', warnings: [] };
    expect(read(text)).toEqual({ ...feed, items: [item] });
    expect(read(gzipSync(text))).toEqual(read(text));
  });
});

test.each([
  ['R&D at AT&T', 'R&D at AT&T'],
  ['Caf&eacute; &#151; open', 'Café — open'],
  ['It&amp;#39;s &amp;amp;amp; more', "It's & more"],
  ['Bell&#7;\u0001 tower', 'Bell tower'],
  ['I <3 x <= y and a<b', 'I <3 x <= y and a<b'],
  ['Why &lt;div&gt; and Vec&lt;T&gt;', 'Why <div> and Vec<T>'],
  ['<![CDATA[An <em>odd</em> day]]>', 'An odd day'],
  ['An <b>odd</b>\n   day', 'An odd day'],
  ['&lt;![CDATA[Wrapped]]&gt;', 'Wrapped'],
])('the title %j reads as %j', (written, title) => {
  expect(rssItem(`<title>${written}</title>`).title).toBe(title);
});

test.each([
  [
    '<link> https://Site.example/a b?x=1&copy=2&utm_source=x </link>',
    'https://Site.example/a b?x=1&copy=2&utm_source=x',
  ],
  ['<link>one</link>', 'https://site.example/blog/one'],
  ['<link>//other.example/one</link>', 'https://other.example/one'],
  ['<link>javascript:alert(1)</link>', null],
  ['<atom:link href="/one"/>', 'https://site.example/one'],
  ['<guid>https://site.example/one</guid>', 'https://site.example/one'],
  ['<guid isPermaLink="false">https://site.example/one</guid>', null],
  ['<guid>1234</guid>', null],
])('%s links to %s', (fields, link) => expect(rssItem(fields).link).toBe(link));

test.each([
  ['<description>One &lt; two\n\nThree\nFour</description>', '<p>One &lt; two</p><p>Three<br>Four</p>'],
  ['<description><![CDATA[<pre>a\r\nb\rc</pre>]]></description>', '<pre>a\nb\nc</pre>'],
  [
    '<description>&lt;img srcset="https://a.example/1 1x, /2 2x"></description>',
    '<img srcset="https://a.example/1 1x, https://site.example/2 2x">',
  ],
  ['<description>Wrapped\n      line</description>', '<p>Wrapped line</p>'],
  ['<description><p>Raw<br>markup<p>here</description>', '<p>Raw<br>markup</p><p>here</p>'],
  ['<description>&amp;lt;p&amp;gt;Twice&amp;lt;/p&amp;gt;</description>', '<p>Twice</p>'],
  ['<description>&amp;lt;p&amp;gt; opens &lt;b>one&lt;/b></description>', '&lt;p&gt; opens <b>one</b>'],
  ['<content type="text">&lt;b>text&lt;/b></content>', '<p>&lt;b&gt;text&lt;/b&gt;</p>'],
  ['<media:group><media:description>Film</media:description></media:group>', '<p>Film</p>'],
  ['<itunes:summary>Episode</itunes:summary>', '<p>Episode</p>'],
  [
    '<link>/2026/one/</link><description>&lt;img src=a.png srcset="b,c.png 2x, /d.png 3x"></description>',
    '<img src="https://site.example/2026/one/a.png" srcset="https://site.example/2026/one/b,c.png 2x, https://site.example/d.png 3x">',
  ],
  [
    '<link>https://other.example/</link><description>&lt;a href="/?a&amp;amp;b">x&lt;/a></description>',
    '<a href="https://site.example/?a&amp;b">x</a>',
  ],
])('%s has the content %s', (fields, content) => expect(rssItem(fields).content).toBe(content));

test('xml:base applies at every level', () => {
  const [entry] = read(`<feed xml:base="/a/"><entry xml:base="b/"><link xml:base="c/" href="one"/>
    <content type="xhtml" xml:base="d/"><div xml:base="e/"><img src="1.png"/><p xml:base="f/"><a href="2"/></p></div>
    </content></entry></feed>`).items;
  expect(entry!.link).toBe('https://site.example/a/b/c/one');
  expect(entry!.content).toBe(
    '<img src="https://site.example/a/b/d/e/1.png"><p><a href="https://site.example/a/b/d/e/f/2"></a></p>',
  );
});

test('a file with no address resolves links against the one that it states', () => {
  const { bytes } = sourceOf(rss('<link>https://home.example/</link><item><link>/one</link></item>'));
  expect(readFeed({ bytes }).items[0]!.link).toBe('https://home.example/one');
});

test('an entry without a summary gets an excerpt', () => {
  const { summary } = atomEntry(`<content>${'word '.repeat(500)}</content>`);
  expect(summary).toBe(`${'word '.repeat(60).trim()}…`);
});

test('a long summary is shortened, and stays whole as the content', () => {
  const html = `<p>${'word '.repeat(500)}</p>`;
  const item = rssItem(`<description><![CDATA[${html}]]></description>`);
  expect(item).toMatchObject({ summary: `${'word '.repeat(200).trim()}…`, content: html });
});

test.each([
  '<media:group><media:thumbnail url="/a.jpg"/><media:thumbnail url="/b.jpg"/></media:group>',
  '<m:content xmlns:m="http://search.yahoo.com/mrss" url="/b.jpg"><m:thumbnail url="/a.jpg"/></m:content>',
  '<media:content url="https://0.gravatar.com/avatar/1" medium="image"/><media:content url="/a.jpg"/>',
  '<itunes:image href="/a.jpg"/>',
  '<enclosure url="/a.jpg" type="image/jpeg"/>',
  '<description><![CDATA[<img src=/p.gif width=1 height=1><img src=/e.png class=emoji><img src=/a.jpg>]]></description>',
])('finds the thumbnail in %s', (fields) =>
  expect(rssItem(fields).thumbnail).toBe('https://site.example/a.jpg'),
);

test('lists each recording once', () => {
  const { enclosures } = rssItem(`<enclosure url="/a.mp3" length="0"/>
    <media:content url="/a.mp3" type="audio/mpeg" fileSize="5"/><media:group>
    <media:content url="/low.mp4" medium="video"/><media:content url="/high.mp4" medium="video" isDefault="true"/>
    </media:group>`);
  expect(enclosures).toEqual([
    { url: 'https://site.example/a.mp3', type: 'audio/mpeg', length: 5 },
    { url: 'https://site.example/high.mp4', type: null, length: null },
  ]);
});

describe('loose documents', () => {
  const items = '<item><title>A</title></item><item><title>B</title></item>';
  test.each([
    ['a warning before the declaration', `\n<br /><b>Warning</b>: oops\n<?xml version="1.0"?>${rss(items)}`],
    ['a page after the end', `${rss(items)}<html><script>a < b</script>`],
    ['upper case', rss(items).toUpperCase()],
    ['items outside the channel', `<rss><channel/>${items}</rss>`],
    ['missing end tags', rss('<item><link>/a<title>A</title><item><title>B</title>')],
    ['a stray empty item', rss(items.replace('</item>', '<item/></item>'))],
    ['own entities', `<!DOCTYPE rss [<!ENTITY a "A"><!ENTITY b '&a;'>]>${rss(items.replace('A', '&b;'))}`],
    [
      'sloppy JSON',
      '{"items": [{"title": "A", "content_text": "x\n\\",]"}, {"title": "B",},]}<!-- cached -->',
    ],
  ])('%s', (_name, text) => {
    expect(titles(text)).toEqual(['A', 'B']);
    expect(read(text).warnings).toEqual([]);
  });

  test('an external entity stays text', () => {
    const doctype = '<!DOCTYPE rss [<!ENTITY x SYSTEM "secret.txt">]>';
    expect(titles(doctype + rss('<item><title>&x;</title></item>'))).toEqual(['&x;']);
  });
});

describe('refusals', () => {
  test.each([
    ['empty', ' \n'],
    ['web-page', '<!-- <rss> --><!doctype html><title>Hi</title><p>Text'],
    ['web-page', `<html>${'<div>'.repeat(2000)}`],
    ['opml', '<opml><body/></opml>'],
    ['json', '{"items": [{"sku": 1}]}'],
    ['xml', '<?xml version="1.0"?><urlset><url/></urlset>'],
    ['xml', '<rdf:RDF><rdf:Description/></rdf:RDF>'],
    ['text', 'Too many requests'],
    ['pdf', '%PDF-1.7'],
    ['image', Uint8Array.of(0x89, 0x50, 0x4e, 0x47)],
    ['image', '<svg xmlns="http://www.w3.org/2000/svg"/>'],
    ['media', 'ID3\u0004'],
    ['archive', 'PK\u0003\u0004'],
  ])('names %s', (found, content) => {
    expect(problemOf(() => read(content))).toEqual({ code: 'not-a-feed', found });
  });

  const laughs = Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join(
    '',
  );
  test.each([
    ['too-deep', rss('<a>'.repeat(100_000))],
    ['entity-expansion', `<!DOCTYPE rss [<!ENTITY e0 "">${laughs}]>${rss('&e12;')}`],
    ['entity-expansion', `<!DOCTYPE rss [<!ENTITY e "&e;">]>${rss('&e;')}`],
    ['too-large', gzipSync(Buffer.alloc(26 * 1024 * 1024))],
    ['damaged', Buffer.concat([gzipSync('x').subarray(0, 10), Buffer.alloc(40, 0xff)])],
    ['damaged', '{"version": oops}'],
  ])('%s (%#)', (code, content) => expect(problemOf(() => read(content))?.code).toBe(code));
});
