import { expect, test } from 'vitest';
import { readAll, zipOf } from '../notes/test-support';

const problemsOf = async (zip: Uint8Array) =>
  (await readAll({ 'a.zip': zip })).skipped.map(([, { code }]) => code);

/** Changes the first entry of the directory. */
function patched(zip: Uint8Array, change: (entry: Buffer) => void) {
  const bytes = Buffer.from(zip);
  change(bytes.subarray(bytes.indexOf('PK\u0001\u0002')));
  return bytes;
}

test('a damaged entry is named, and the others are read', async () => {
  const zip = Buffer.from(zipOf({ 'a.txt': 'First', 'b.txt': 'Second' }, 0));
  zip.write('Worst', zip.indexOf('First'));
  const { notes, skipped } = await readAll({ 'a.zip': zip });
  expect(notes.map(({ body }) => body)).toEqual(['Second']);
  expect(skipped).toEqual([['a.zip/a.txt', { code: 'damaged', format: 'zip' }]]);
});

test('an entry of many steps is read whole', async () => {
  const text = Array.from({ length: 200_000 }, (_, index) => index * 7919).join(' ');
  expect((await readAll({ 'a.zip': zipOf({ 'a.txt': text }) })).notes[0]?.body === text).toBe(true);
});

test('what cannot or must not be unpacked is refused with its cause', async () => {
  const zip = zipOf({ 'a.txt': 'x'.repeat(5000) });
  expect(await problemsOf(zip.subarray(0, -30))).toEqual(['damaged']);
  expect(await problemsOf(patched(zip, (entry) => entry.writeUInt16LE(1, 8)))).toEqual(['password']);
  expect(await problemsOf(patched(zip, (entry) => entry.writeUInt16LE(14, 10)))).toEqual(['other-archive']);
  expect(await problemsOf(patched(zip, (entry) => entry.writeUInt32LE(2e9, 24)))).toEqual([
    'archive-expansion',
  ]);
  expect(await problemsOf(patched(zip, (entry) => entry.writeUInt32LE(10, 24)))).toEqual(['damaged']);
  const thrice = zipOf({ 'b.zip': zipOf({ 'c.zip': zip }) });
  expect((await readAll({ 'a.zip': thrice })).notes).toHaveLength(1);
  expect(await problemsOf(zipOf({ 'd.zip': thrice }))).toEqual(['archives-too-deep']);
});

test.each([
  ['Grüße', [0x47, 0x72, 0x81, 0xe1, 0x65]],
  ['Заметка', [0x87, 0xa0, 0xac, 0xa5, 0xe2, 0xaa, 0xa0]],
  ['かいもの', [0x82, 0xa9, 0x82, 0xa2, 0x82, 0xe0, 0x82, 0xcc]],
  ['日記', [...Buffer.from('日記')]],
])('the name %s is read as Windows or macOS wrote it', async (title, bytes) => {
  const zip = patched(zipOf({ [`${'x'.repeat(bytes.length)}.txt`]: 'Text' }), (entry) =>
    entry.set(bytes, 46),
  );
  expect((await readAll({ 'a.zip': zip })).notes[0]?.title).toBe(title);
});
