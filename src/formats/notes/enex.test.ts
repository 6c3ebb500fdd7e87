import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { readAll, withoutIds } from './test-support';

const note = (content: string, rest = '') =>
  `<note><title>R &amp; D</title><content><![CDATA[<?xml version="1.0"?><!DOCTYPE en-note SYSTEM "enml2.dtd"><en-note>${content}</en-note>]]></content>${rest}</note>`;
const enex = (...notes: string[]) => `<?xml version="1.0"?>\n<en-export>${notes.join('')}</en-export>`;
const md5 = (bytes: Buffer) => createHash('md5').update(bytes).digest('hex');
const resource = (bytes: Buffer, type: string, name: string) =>
  `<resource><data encoding="base64">${bytes.toString('base64').replace(/.{76}/g, '$&\n')}</data><mime>${type}</mime><resource-attributes><file-name>${name}</file-name></resource-attributes></resource>`;

test.each([
  ['<div>One</div><div>Two</div><div><br/></div><div>Three<br/>Four</div>', 'One\nTwo\n\nThree\nFour'],
  ['<div>2 * 3, [a], snake_case</div><div># no heading</div>', '2 \\* 3, \\[a], snake_case\n\\# no heading'],
  ['<div><b>Bold </b>and <span style="font-style: italic">so</span> <u>on</u></div>', '**Bold** and *so* on'],
  [
    '<div><en-todo checked="true"/>Done</div><div><en-todo/> Open</div><div>After</div>',
    '- [x] Done\n- [ ] Open\n\nAfter',
  ],
  ['<en-todo/>One<br/><en-todo/>Two', '- [ ] One\n- [ ] Two'],
  [
    '<ul style="--en-todo:true"><li style="--en-checked:true"><div>A</div></li><ol><li><div>B</div></li></ol><li style="--en-checked:false">C</li></ul>',
    '- [x] A\n  1. B\n- [ ] C',
  ],
  [
    '<table><tr><td colspan="2"><div>a|b</div></td></tr><tr><td><div>c</div><div>d</div></td><td>e</td></tr></table>',
    '| a\\|b | |\n| - | - |\n| c<br>d | e |',
  ],
  ['<table><tr><td><h2>Only layout</h2></td></tr></table>', '## Only layout'],
  ['<div style="-en-codeblock:true"><div>if *a*:</div><div>&nbsp; b</div></div>', '```\nif *a*:\n  b\n```'],
  [
    '<a href="evernote:///view/1/s1/a/a/">Other</a> <a href="https://a.example/?b=1&amp;c">web</a>',
    '[[Other]] [web](https://a.example/?b=1&c)',
  ],
])('%s', async (content, markdown) => {
  expect((await readAll({ a: enex(note(content)) })).notes).toMatchObject([
    { title: 'R & D', body: markdown },
  ]);
});

test('a large export is read in pieces, with its attachments and tasks in their places', async () => {
  const photo = Buffer.from(Array.from({ length: 4_000_001 }, (_, index) => index % 251));
  const content = `<div>Été</div><div><en-media hash="${md5(photo)}"/></div><div style="--en-task-group:true; --en-id:g;">Not shown</div><en-media hash="0" type="audio/wav"/>`;
  const rest = `<created>20200102T030405Z</created><tag>a</tag><tag>b</tag>
    <task><title>Call</title><created>20210101T000000Z</created><dueDate>20200301T120000Z</dueDate><taskGroupNoteLevelID>g</taskGroupNoteLevelID></task>
    ${resource(photo, 'image/png', 'photo.png')}${resource(Buffer.from('%PDF'), 'application/pdf', 'loose.pdf')}`;
  const { notes } = await readAll({ a: enex(note(content, rest), note('Next')) });
  expect(notes).toMatchObject([
    {
      title: 'R & D',
      tags: ['a', 'b'],
      created: '2020-01-02T03:04:05.000Z',
      warnings: [{ code: 'attachment-missing' }],
    },
    { body: 'Next' },
  ]);
  expect(withoutIds(notes[0]?.body)).toBe(
    'Été\n![photo.png](attachment:ID)\n\n- [ ] Call due:2020-03-01\n\n[loose.pdf](attachment:ID)',
  );
  expect(md5(Buffer.from(await notes[0]!.attachments[0]!.blob.arrayBuffer()))).toBe(md5(photo));
});

test('a bad note and a cut-off end cost no other note', async () => {
  const { notes, skipped } = await readAll({
    a: enex(note('<b>'.repeat(600)), note('Whole'), note('Half')).slice(0, -40),
  });
  expect(notes.map(({ body }) => body)).toEqual(['Whole']);
  expect(skipped.map(([, { code }]) => code)).toEqual(['too-deep', 'cut-off']);
});
