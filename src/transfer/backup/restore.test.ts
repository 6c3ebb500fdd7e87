import 'fake-indexeddb/auto';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { emptyDatabase, fetchItems, follow, idOf, titlesIn } from '../../feeds/test-support';
import { NoteDoc } from '../../notes/model/note-doc';
import { tidyNotes } from '../../notes/model/tidy';
import { addAttachment } from '../../store/attachments';
import { stopListening } from '../../store/changes';
import { database } from '../../store/database';
import { setItemState } from '../../store/items';
import { readAllNoteRows, readNote } from '../../store/notes';
import { writeSetting } from '../../store/settings';
import { replaceSyncState } from '../../store/sync-state';
import { makeBackup } from './make';
import { restoreBackup } from './restore';
import { editNote, job, writeNote } from './test-support';

const EVERYTHING = { note: 2, subscription: 1, attachment: 1, version: 1 };
const NOTES = 'records/000000-note.jsonl';
let backup: Buffer;

const restore = (bytes: Uint8Array, context = job) => restoreBackup(new Blob([bytes]), context);
const restoreAfresh = (bytes: Uint8Array, context = job) => (emptyDatabase(), restore(bytes, context));

function edited(name: string, change: (text: string) => string) {
  const files = unzipSync(backup);
  return zipSync({ ...files, [name]: strToU8(change(files[name] ? strFromU8(files[name]) : '')) });
}

afterAll(stopListening);
beforeEach(async () => {
  emptyDatabase();
  await writeNote('a', 'Plans', 'Draft');
  await writeNote('a', 'Plans', 'Middle ![](attachment:file)');
  await writeNote('b', 'Other');
  await addAttachment({ id: 'file', noteId: 'a', name: 'map.png', blob: new Blob(['PIXELS']) });
  await follow('almanac');
  await writeSetting('accessCode', 'private-code');
  await replaceSyncState({ secret: 'private-key' });
  backup = Buffer.from(await (await makeBackup(undefined, job)).blob.arrayBuffer());
});

test('a backup starts with its format, and holds no secret', () => {
  const texts = Object.values(unzipSync(backup)).map((bytes) => strFromU8(bytes));
  expect(texts[0]).toMatch(/^\{"format":"commonplace-backup","version":1,/);
  expect(texts.join()).not.toContain('private-');
});

test('what is restored is queued for sync', async () => {
  expect((await restoreAfresh(backup)).restored).toEqual(EVERYTHING);
  const queued = await (await database()).getAllKeys('outbox');
  expect(queued.map((key) => key.join(' '))).toEqual([
    'note a',
    'note b',
    'piece file/0',
    'subscription almanac',
  ]);
});

test('edits in the backup and edits made here both survive', async () => {
  await editNote('a', (note) => note.body.insert(0, 'There. '));
  const later = await (await makeBackup(undefined, job)).blob.arrayBuffer();
  await restoreAfresh(backup);
  await editNote('a', (note) => note.body.insert(note.body.length, ' Here.'));
  expect((await restore(later)).restored.note).toBe(1);
  const { body } = new NoteDoc().apply((await readNote('a')).updates).text;
  expect(body).toBe('There. Middle ![](attachment:file) Here.');
});

test('a note erased since the backup stays erased, and is named', async () => {
  await editNote('a', (note) => note.delete({ forGood: true }));
  await tidyNotes();
  vi.setSystemTime(Date.now() + 3_600_000);
  await tidyNotes();
  expect((await restore(backup)).skipped).toEqual([
    { kind: 'note', name: 'Plans', reason: 'erased' },
    { kind: 'attachment', name: 'map.png', reason: 'erased' },
  ]);
});

test('a note emptied out of the trash a moment ago is not said to be here', async () => {
  await editNote('b', (note) => note.delete({ forGood: true }));
  const { alreadyThere, skipped } = await restore(backup);
  expect([alreadyThere.note, skipped]).toEqual([1, [{ kind: 'note', name: 'Other', reason: 'erased' }]]);
});

test('a restore erases no note, though the backup has it as deleted for good', async () => {
  await editNote('a', (note) => note.delete({ forGood: true }));
  await tidyNotes();
  vi.setSystemTime(Date.now() + 3_600_000);
  await editNote('b', (note) => note.delete({ forGood: true }));
  await tidyNotes();
  const later = await (await makeBackup(undefined, job)).blob.arrayBuffer();
  await restoreAfresh(backup);
  expect(await restore(new Uint8Array(later))).toMatchObject({ restored: {}, skipped: [] });
  expect((await readAllNoteRows()).map(({ shelf }) => shelf)).toEqual(['notes', 'notes']);
});

test('a restored star stays with its article when the feed has used the guid again', async () => {
  const issue = (day: number) => {
    const published = `2026-01-0${day}T00:00:00Z`;
    return {
      id: 'today',
      title: `Day ${day}`,
      link: `https://a.example/${day}`,
      content: `${day}`,
      published,
    };
  };
  await fetchItems('almanac', [issue(1)]);
  await setItemState([idOf('almanac', 'today')], { starred: true });
  const starred = await (await makeBackup(undefined, job)).blob.arrayBuffer();
  await restoreAfresh(new Uint8Array(starred));
  await fetchItems('almanac', [issue(2)]);
  expect([await titlesIn('starred'), await titlesIn('all')]).toEqual([['Day 1'], ['Day 1', 'Day 2']]);
});

test('a newer backup is restored as far as it says is safe', async () => {
  const newer = edited('backup.json', (text) => text.replace('"version":1', '"version":2'));
  expect(await restoreAfresh(newer)).toMatchObject({ restored: EVERYTHING, problems: ['partly-newer'] });
  const unknownKind = edited('records/000009-drawing.jsonl', () => '{}');
  expect(await restoreAfresh(unknownKind)).toMatchObject({
    restored: EVERYTHING,
    problems: ['partly-newer'],
  });
  const unreadable = edited('backup.json', (text) => text.replaceAll(':1,', ':2,'));
  expect(await restoreAfresh(unreadable)).toEqual({
    restored: {},
    alreadyThere: {},
    skipped: [],
    problems: ['too-new'],
  });
});

test('a backup cut off anywhere says so, and gives what it has', async () => {
  const result = await restoreAfresh(backup.subarray(0, backup.indexOf('PIXELS') + 2));
  expect(result).toMatchObject({ restored: { note: 2, subscription: 1 }, skipped: [{ name: 'map.png' }] });
  const directory = backup.indexOf('PK\x01\x02');
  for (let length = backup.indexOf(NOTES); length < directory; length += 37)
    expect((await restoreAfresh(backup.subarray(0, length))).problems, `at ${length}`).toEqual(['cut-off']);
});

test('damage costs only what it touches', async () => {
  const flipped = Buffer.from(backup);
  flipped[backup.indexOf('PIXELS')] ^= 1;
  expect(await restoreAfresh(flipped)).toMatchObject({
    restored: { note: 2, version: 1 },
    skipped: [{ kind: 'attachment', name: 'map.png', reason: 'damaged' }],
    problems: ['damaged'],
  });
  const garbled = edited(
    NOTES,
    (text) => `not JSON\n{"id":"c","value":{"form":"whole","edited":1},"bytes":"/w=="}\n${text}`,
  );
  expect(await restoreAfresh(garbled)).toMatchObject({
    restored: EVERYTHING,
    skipped: [{ kind: 'note', name: '', reason: 'damaged' }],
    problems: ['damaged'],
  });
});

test('other files are refused', async () => {
  for (const bytes of [new Uint8Array(), strToU8('Plain text'), zipSync({ 'backup.json': strToU8('{}') })])
    expect((await restore(bytes)).problems).toEqual(['not-a-backup']);
});

test('Cancel stops a backup, and leaves a restore with what it had done', async () => {
  const cancelledAtOnce = () => {
    const controller = new AbortController();
    return { signal: controller.signal, onProgress: () => controller.abort() };
  };
  await expect(makeBackup(undefined, cancelledAtOnce())).rejects.toThrow(/abort/);
  const { restored, problems } = await restoreAfresh(backup, cancelledAtOnce());
  expect([restored, problems]).toEqual([{ note: 2 }, ['cancelled']]);
});
