import 'fake-indexeddb/auto';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { emptyDatabase } from '../../feeds/test-support';
import { addAttachment } from '../../store/attachments';
import { stopListening } from '../../store/changes';
import { editNote, job, writeNote } from '../backup/test-support';
import { exportAllNotes } from './export-notes';

afterAll(stopListening);
beforeEach(() => {
  emptyDatabase();
  vi.setSystemTime('2026-05-01T08:00:00Z');
});

async function exported() {
  const { blob } = (await exportAllNotes('Untitled', job))!;
  const files = Object.entries(unzipSync(new Uint8Array(await blob.arrayBuffer())));
  return Object.fromEntries(files.map(([name, bytes]) => [name, strFromU8(bytes)]));
}

const bodyOf = (file: string) => file.slice(file.indexOf('\n---\n') + 5);

test('front matter says all that the text does not', async () => {
  await editNote('a', (note) => {
    note.text = { title: 'No: "yes"\u0085', body: '---\nText\n' };
    note.tags.set('two words', 'Two words');
    note.formerNames.set('old', true);
    note.mark('pinned', true);
    note.mark('archived', true);
    note.delete();
  });
  await writeNote('blank', '');
  expect(await exported()).toEqual({
    'No yes.md': String.raw`---
title: "No: \"yes\"\u0085"
tags:
  - "Two words"
aliases:
  - "old"
created: 2026-05-01T08:00:00.000Z
updated: 2026-05-01T08:00:00.000Z
pinned: true
archived: true
trashed: true
---
---
Text
`,
  });
});

test('links lead to the same notes by their files’ names', async () => {
  await writeNote('a', 'A/B', 'Slash');
  await writeNote('b', 'A B', 'Space');
  await writeNote('c', 'C# notes');
  await editNote('d', (note) => {
    note.text = { title: 'New', body: '' };
    note.formerNames.set('old', true);
  });
  const links = [
    ['[[a b]] [[Missing]] `[[A/B]]` [[New#Part]]', '[[a b]] [[Missing]] `[[A/B]]` [[New#Part]]'],
    ['[[A/B]] [[A/B|it]]', '[[A B (2)|A/B]] [[A B (2)|it]]'],
    ['[[C# notes]] [[Old#Part]]', '[[C notes|C# notes]] [[New#Part|Old#Part]]'],
    ['[[Old]] | b\n--|--\n[[Old\\|it]] | [[Old]]', '[[New\\|Old]] | b\n--|--\n[[New\\|it]] | [[New\\|Old]]'],
  ];
  await writeNote('e', 'Links', links.map(([written]) => written).join('\n\n'));
  const files = await exported();
  expect(bodyOf(files['Links.md'])).toBe(links.map(([, rewritten]) => rewritten).join('\n\n'));
  expect([files['A B.md'], files['A B (2).md']].map(bodyOf)).toEqual(['Space', 'Slash']);
});

test('attachments become files, once each', async () => {
  for (const [id, name] of [
    ['x', '100% (a).png'],
    ['y', '100% (A).PNG'],
    ['z', ''],
  ])
    await addAttachment({ id, noteId: 'a', name, blob: new Blob([id], { type: 'image/png' }) });
  await writeNote('a', 'A', '![](attachment:x) [](attachment:y) ![](attachment:z) ![](attachment:gone)');
  await writeNote('b', 'B', '![](attachment:x)');
  const { 'A.md': first, 'B.md': second, ...files } = await exported();
  expect(files).toEqual({
    'attachments/100% (a).png': 'x',
    'attachments/100% (A) (2).PNG': 'y',
    'attachments/Untitled.png': 'z',
  });
  expect(bodyOf(first)).toMatch(
    /%282%29\.PNG\) !\[\]\(attachments\/Untitled\.png\) !\[\]\(attachment:gone\)$/,
  );
  expect(bodyOf(second)).toBe('![](attachments/100%25%20%28a%29.png)');
});
