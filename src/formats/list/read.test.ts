import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { problemOf, sourceOf } from '../test-support';
import { readFeedOrList, readXmlList } from './read';
import { isSearchAddress, searchAddress } from './search-address';
import { writeRecordList } from './write';

const read = (xml: string, choice = {}) => readXmlList(sourceOf(xml), choice);
const sample = (name: string) => readFileSync(`public/samples/${name}.xml`, 'utf8');
const outline = (xml: string) =>
  read(xml).items.map(({ section, title }) => (section ? `${section}/${title}` : title));
const hrefs = (html: string) => [...html.matchAll(/href="([^"]*)"/g)].map(([, href]) => href);

describe('item lists', () => {
  test('give sections, lines, thumbnails and both kinds of link', () => {
    expect(read(sample('garden'))).toMatchObject({
      kind: 'item-list',
      reload: false,
      locate: false,
      items: [
        {
          section: 'In flower',
          lines: ['Eranthis hyemalis', 'Under the beeches'],
          thumbnail: 'https://site.example/blog/flower.png',
          subListTitle: null,
        },
        { title: 'Witch hazel', link: null, thumbnail: null },
        {
          section: 'Your visit',
          link: 'https://site.example/blog/walks.xml',
          subListTitle: 'Walks this week',
        },
      ],
    });
    expect(read(sample('walks'))).toMatchObject({ reload: true, locate: true });
  });

  test('take the first filled line as the title, and only web addresses as links', () => {
    const xml = `<items version="1.0"><item type="2"><img>a.png</img><txt1/><txt3>a &lt;b&gt;</txt3>
      <link type="4" url="javascript:alert(1)"/></item></items>`;
    expect(read(xml).items).toMatchObject([
      { title: 'a <b>', link: null, thumbnail: null, subListTitle: null },
    ]);
  });
});

describe('record lists', () => {
  test.each([
    ['one job', '<joblist><job><id>1</id><customer>A & B</customer></job></joblist>', ['A & B']],
    [
      'one job with parts',
      '<jobs><job><name>A</name><parts><part n="1"/><part n="2"/></parts></job></jobs>',
      ['A'],
    ],
    ['one result', '<results><result><name>A</name></result></results>', ['A']],
    ['no jobs', '<joblist/>', []],
    ['an empty result', '<result success="true"><customers/></result>', []],
    [
      'a wrapper',
      '<r><success>true</success><error/><people><p1 name="A"/><p1 name="B"/></people></r>',
      ['A', 'B'],
    ],
    [
      'records named item',
      '<items><item><name>A</name></item><item><name>B</name></item></items>',
      ['A', 'B'],
    ],
    ['sections', sample('deals'), ['Plants/Aconite tubers, bag of 25', 'Tools/Bulb planter']],
    ['one section', '<d><section><title>S</title><item><title>A</title></item></section></d>', ['S/A']],
    [
      'a section without its wrapper’s name',
      '<w><day name="Mon"><t id="1" name="A"/><t id="2" name="B"/></day><day name="Tue"><t id="3" name="C"/></day></w>',
      ['Mon/A', 'Mon/B', 'Tue/C'],
    ],
    [
      'wrappers named apart',
      '<w><open><job name="A"/><job name="B"/></open><late><job name="C"/></late></w>',
      ['Open/A', 'Open/B', 'Late/C'],
    ],
    [
      'records with lines',
      '<o><order id="1"><name>A</name><l a="1"/><l a="2"/></order><order id="2"><name>B</name></order></o>',
      ['A', 'B'],
    ],
    ['markup in a field', '<jobs><job><name>A<br>B</name></job></jobs>', ['A B']],
    ['bare values', '<names><name>A</name><name>B</name></names>', ['A', 'B']],
    [
      'fields named like other formats',
      '<shows><show><name>A</name><feed>x</feed><body><![CDATA[<p>y]]></body></show></shows>',
      ['A'],
    ],
    [
      'a dump',
      '<data><row><field name="id">1</field><field name="name">A</field></row><row><field name="name">B</field></row></data>',
      ['A', 'B'],
    ],
    ['a warning first', '<br /><b>Notice</b>: x<?xml version="1.0"?><jobs><job name="A"/></jobs>', ['A']],
  ])('%s', (_, xml, expected) => expect(outline(xml)).toEqual(expected));

  test('a job keeps its values as text, and links what can be followed', () => {
    const [job] = read(sample('jobs')).items;
    expect(job).toMatchObject({
      id: '101',
      title: 'Example Bakery',
      status: 'OPEN',
      fields: { zip: '01002' },
    });
    expect(job!.lines[0]).toBe('Deck oven');
    expect(hrefs(job!.content)).toEqual([
      'tel:+14135550142',
      'mailto:ovens@bakery.example',
      'https://www.openstreetmap.org/search?query=12%20Sample%20Street%2C%20Amherst%2C%20MA%2C%2001002',
      'https://example.com/deck-oven',
    ]);
  });

  test('markup, dates and scripts in values stay text', () => {
    const xml =
      '<jobs><job due="2026-01-02"><url>javascript:a.b()</url><name>&lt;img src=x&gt;</name></job></jobs>';
    const { content } = read(xml).items[0]!;
    expect(content).toContain('&lt;img src=x');
    expect(hrefs(content)).toEqual([]);
  });

  test('nested and repeated fields are kept, and the reader can choose others', () => {
    const xml =
      '<jobs><job jobID="1"><name>A</name><site><city>X</city></site><tag>a</tag><tag>b</tag></job></jobs>';
    expect(read(xml).items[0]!.fields).toEqual({ jobID: '1', name: 'A', 'site.city': 'X', tag: 'a\nb' });
    expect(read(xml, { titleField: 'site.city', idField: 'name' }).items[0]).toMatchObject({
      title: 'X',
      id: 'A',
    });
  });

  test.each([
    [
      '<jobs v="1"><job jobID="1"><status>OPEN</status><n>A & B</n></job></jobs>',
      '<jobs v="1"><job jobID="1"><status>X</status><n>A &amp; B</n></job></jobs>',
    ],
    ['<jobs><job status="a"><n>A</n></job></jobs>', '<jobs><job status="X"><n>A</n></job></jobs>'],
    ['<jobs><job><n>A</n></job></jobs>', '<jobs><job><n>A</n><status>X</status></job></jobs>'],
    ['<jobs><job n="A"/><job n="B"/></jobs>', '<jobs><job n="A" status="X"/><job n="B"/></jobs>'],
    ['<jobs><job><Status/><n>A</n></job></jobs>', '<jobs><job><Status>X</Status><n>A</n></job></jobs>'],
  ])('%s is written in its own shape', (xml, expected) => {
    expect(writeRecordList(sourceOf(xml), new Map([[0, 'X']])).split('\n')[1]).toBe(expected);
  });
});

test.each([
  ['<result success="false"><error>Busy</error></result>', { code: 'failed-result', message: 'Busy' }],
  [
    '<response><error><code>5</code><message>Busy</message></error></response>',
    { code: 'failed-result', message: 'Busy' },
  ],
  ['<joblist><job><id>1</id></job><job><id>2', { code: 'list-cut-off' }],
  ['<!DOCTYPE html><form><input name="a"><input name="b"></form>', { found: 'web-page' }],
  ['<div><p class="a">x</p><p class="b">y</p></div>', { found: 'web-page' }],
  ['<opml><body><outline text="a"/><outline text="b"/></body></opml>', { found: 'opml' }],
  ['<urlset><url><loc>a</loc></url><url><loc>b</loc></url></urlset>', { found: 'xml' }],
  ['<svg><path d="a"/><path d="b"/></svg>', { found: 'image' }],
  ['<en-export><note><title>a</title></note><note><title>b</title></note></en-export>', { found: 'xml' }],
  ['<config><db><host>a</host><port>1</port></db></config>', { found: 'xml' }],
  ['<story><para>a <em>b</em></para><para>c <em>d</em></para></story>', { found: 'xml' }],
])('%s is refused', (xml, problem) => {
  expect(problemOf(() => readFeedOrList(sourceOf(xml)))).toMatchObject(problem);
  expect(problemOf(() => read(xml))).toMatchObject(problem);
});

test('a feed stays a feed, wrapped or not', () => {
  const rss = '<rss><channel><item><title>A</title></item><item><title>B</title></item></channel></rss>';
  for (const xml of [rss, `<reply>${rss}</reply>`]) expect(readFeedOrList(sourceOf(xml)).kind).toBe('rss');
});

test.each(['media:', ''])('a search result is read from a %sgroup without its namespace', (prefix) => {
  const group = `<_group><_title>T</_title><_description>D</_description><_thumbnail url="1.png"/><_thumbnail url="2.png"/></_group>`;
  expect(
    readFeedOrList(sourceOf(`<feed><entry>${group.replaceAll('_', prefix)}</entry></feed>`)).items,
  ).toMatchObject([{ title: 'T', summary: 'D', thumbnail: 'https://site.example/blog/1.png' }]);
});

test('a search address is filled in, in its path too', () => {
  const template = new URL('https://a.example/{searchTerms}?n={count?}&p={startPage}').href;
  expect(isSearchAddress(template)).toBe(true);
  expect(searchAddress(template, 'a&b é')).toBe('https://a.example/a%26b%20%C3%A9?n=&p=1');
});
