import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markdownParser } from './language';
import { escapeMarkdown, plainLine, unescapeMarkdown } from './plain';
import { findLinks, findTags, findTasks } from './scan';

test('links, tags and tasks are found outside code only', () => {
  const body = [
    '# Heading #work/home and #日本語, not#this, #1 or `#code`',
    '[[Plans]], [[Plans#May|later]], \\[[escaped]] and `[[code]]`',
    '````md',
    '```',
    '- [ ] in code #hidden',
    '````',
    '- ```sh',
    '  echo #hidden',
    '  ```',
    '  1. [X] done',
    '> - [  ] unticked twice',
    '- [xx] ticked twice',
    '- [x](https://site.example) a link',
    '```',
    '- [ ] in code that is never closed',
  ].join('\n');
  expect(findTags(body)).toEqual(['work/home', '日本語']);
  expect(findLinks(body).map(({ text, from }) => [text, body.startsWith(text, from)])).toEqual([
    ['Plans', true],
    ['Plans#May', true],
  ]);
  expect(findTasks(body).map(({ text, isDone }) => [text, isDone])).toEqual([
    ['done', true],
    ['unticked twice', false],
    ['ticked twice', true],
  ]);
});

test.each([
  ['## A **bold** _plan_', 'A bold plan'],
  ['> - [ ] Call [[Ann|her]] on [the phone](tel:1)', 'Call her on the phone'],
  ['snake_case_name, 2 * 3 * 4, \\*stars\\*', 'snake_case_name, 2 * 3 * 4, *stars*'],
  ['![[map.png]] of the coast', 'map.png of the coast'],
  ['|---|:-:|', ''],
])('a list shows %s as plain text', (line, plain) => {
  expect(plainLine(line)).toBe(plain);
});

test('escaped text holds no Markdown, and reads back as it was', () => {
  const pieces = fc.constantFrom(...'ab1 *_`[]()<>#-+=~|\\!.'.split(''), '&amp;', '[[a]]', '1. ');
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (text) => {
      const escaped = escapeMarkdown(text.trim());
      const nodes = new Set<string>();
      markdownParser.parse(escaped).iterate({ enter: ({ name }) => void nodes.add(name) });
      expect(['Document', 'Paragraph', 'Escape']).toEqual(expect.arrayContaining([...nodes]));
      expect(unescapeMarkdown(escaped)).toBe(text.trim());
    }),
    { seed: 3, numRuns: 2000 },
  );
});
