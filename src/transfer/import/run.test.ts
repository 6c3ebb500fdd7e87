import 'fake-indexeddb/auto';
import { afterEach, expect, test, vi } from 'vitest';
import { noteOf } from '../../formats/notes/model';
import { bytesOf, PNG, withoutIds, type Files } from '../../formats/notes/test-support';
import { NoteDoc } from '../../notes/model/note-doc';
import { rowOf } from '../../notes/model/note-row';
import { addNotes } from '../../store/add-notes';
import { addAttachment, readAllAttachments } from '../../store/attachments';
import { closeDatabase } from '../../store/database';
import { hash } from '../../store/ids';
import { appendNoteEdit, readAllNoteRows, readNote } from '../../store/notes';
import { readOutbox } from '../../store/outbox';
import { countQueued } from '../../store/search-queue';
import { queueWholeLibrary } from '../../sync/records/handlers';
import { notes as noteRecords } from '../../sync/records/note-records';
import { startAfresh } from '../../sync/setup';
import { makeBackup } from '../backup/make';
import { exportAllNotes } from '../export/export-notes';
import { buildNote, identityOf } from './build';
import { importFiles } from './run';
import { undoImport } from './undo';

const context = { signal: new AbortController().signal, onProgress: () => {} };
const keep = (textContent: string, fields = {}) =>
  JSON.stringify({
    title: 'Plan',
    textContent,
    createdTimestampUsec: 1.6e15,
    userEditedTimestampUsec: 1.7e15,
    ...fields,
  });
const chosen = (files: Files) =>
  Object.entries(files).map(([path, content]) => ({ path, file: new File([bytesOf(content)], path) }));
const bring = (files: Files) => importFiles(chosen(files), context);
const bringBlob = (blob: Blob) => importFiles([{ path: 'file', file: new File([blob], 'file') }], context);
const open = async (id: string) => new NoteDoc().apply((await readNote(id)).updates);
const bodies = async () =>
  (await Promise.all((await readAllNoteRows()).map(({ id }) => open(id))))
    .map(({ text }) => text.body)
    .toSorted();

function newDevice() {
  closeDatabase();
  indexedDB = new IDBFactory();
}

async function edit(id: string, change: (note: NoteDoc) => void) {
  const note = await open(id);
  change(note);
  await appendNoteEdit({ row: rowOf(id, note, 1.8e12), update: note.encode(), versions: [] });
}

afterEach(() => {
  vi.useRealTimers();
  newDevice();
});

test('a note’s id and bytes never change, whatever the clock and the file’s time', () => {
  const note = noteOf({
    title: 'Plan',
    body: 'Text',
    tags: ['A'],
    aliases: ['B'],
    trashed: true,
    created: '2020-01-01T00:00:00.000Z',
  });
  const built = (time: number) => {
    vi.setSystemTime(time);
    return hash(buildNote(identityOf(note), note, time).update.join());
  };
  expect([identityOf(note), built(1e12), built(2e12)]).toMatchInlineSnapshot(`
    [
      "1qtjtan08k3l90",
      "1pje9bq0kacvul",
      "1pje9bq0kacvul",
    ]
  `);
});

test('imported notes are queued for sync and search, and a second import adds only changed text', async () => {
  await startAfresh('secret', null);
  const { imported } = await bring({ 'a.json': keep('Old'), 'b.json': keep('Old') });
  expect((await readOutbox('note', '', 9)).map(({ id }) => id)).toEqual([imported[0]!.id]);
  expect(await countQueued()).toBe(1);
  const again = await bring({
    'a.json': keep('Old', { isPinned: true, userEditedTimestampUsec: 1.75e15 }),
    'c.json': keep('New'),
  });
  expect(again.alreadyThere).toEqual(['Plan']);
  expect(await bodies()).toEqual(['New', 'Old']);
});

test('what was imported while sync was off is queued when it is turned on', async () => {
  const { imported } = await bring({ 'a.json': keep('Early') });
  await queueWholeLibrary();
  expect((await readOutbox('note', '', 9)).map(({ id }) => id)).toEqual([imported[0]!.id]);
});

test('a note that another tab stores in the middle of an import is left alone, and stops no other', async () => {
  const built = (id: string, body: string) => buildNote(id, noteOf({ title: 'Plan', body }), 1e12);
  await addNotes([built('taken', 'Theirs')]);
  const added = await addNotes([built('before', 'First'), built('taken', 'Ours'), built('after', 'Last')]);
  expect(added.map(({ row }) => row.id)).toEqual(['before', 'after']);
  expect(await bodies()).toEqual(['First', 'Last', 'Theirs']);
});

test('two devices that import different exports of a note merge to its text once', async () => {
  const { id } = (await bring({ 'a.json': keep('Text', { labels: [{ name: 'a' }] }) })).imported[0]!;
  await edit(id, (note) => note.body.insert(4, ' and more'));
  const record = (await noteRecords.read(id))!;
  newDevice();
  await bring({ 'other.json': keep('Text', { labels: [{ name: 'b' }], isPinned: true }) });
  await noteRecords.merge([record]);
  expect(await bodies()).toEqual(['Text and more']);
  expect(await readAllNoteRows()).toMatchObject([{ tags: ['a', 'b'], pinned: true }]);
});

test('an edited or trashed note is left alone, and one deleted for good comes back', async () => {
  const files = { 'a.txt': 'Edited', 'b.txt': 'Trashed', 'c.txt': 'Erased' };
  const [edited, trashed, erased] = (await bring(files)).imported;
  await edit(edited!.id, (note) => note.body.insert(0, 'Much '));
  await edit(trashed!.id, (note) => note.delete());
  await edit(erased!.id, (note) => note.delete({ forGood: true }));
  expect(await bring(files)).toMatchObject({ alreadyThere: ['a', 'b'], imported: [{ title: 'c' }] });
  expect((await bring(files)).imported).toEqual([]);
  expect((await open(edited!.id)).text.body).toBe('Much Edited');
});

test('Undo spares changed notes, and its tombstones do not erase the next import', async () => {
  const files = { 'a.md': '![](p.png)', 'b.md': 'Shortened', 'c.md': 'Pinned', 'p.png': PNG };
  const { imported } = await bring(files);
  await edit(imported[1]!.id, (note) => note.body.delete(5, 4));
  await edit(imported[2]!.id, (note) => note.mark('pinned', true));
  expect(await undoImport(imported, context)).toEqual({ removed: 1, spared: 2 });
  expect([await bodies(), await readAllAttachments()]).toEqual([['Pinned', 'Short'], []]);

  const tombstone = (await noteRecords.read(imported[0]!.id))!;
  await bring(files);
  await noteRecords.merge([tombstone]);
  expect([(await bodies()).length, (await readAllAttachments()).length]).toEqual([3, 1]);
});

test('a feed’s file is opened when it is chosen, and not when it lies in a folder', async () => {
  const feed = '<rss><channel><title>Tides</title><item><title>High</title></item></channel></rss>';
  expect(await bring({ 'a.xml': feed, 'Vault/b.xml': feed })).toMatchObject({
    opened: ['Tides'],
    skipped: [{ name: 'Vault/b.xml' }],
  });
});

test('Cancel keeps what was imported, and importing again brings the rest', async () => {
  const files = chosen(Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`${index}.md`, 'Text'])));
  const controller = new AbortController();
  const first = await importFiles(files, { signal: controller.signal, onProgress: () => controller.abort() });
  expect(first).toMatchObject({ stopped: 'cancelled', imported: [{ title: '0' }] });
  expect((await importFiles(files, context)).imported).toHaveLength(39);
});

test('our Markdown export and our backup come back as they were, and are known where they were made', async () => {
  const texts = [
    { title: 'Q: "why"', body: '\n  Indented\n\n---\n![A view](attachment:p) [minutes](attachment:m)\n\n' },
    { title: '', body: '# Untitled\nSee [[Q: "why"]] and [a file](nowhere.md).' },
  ];
  await addAttachment({
    id: 'p',
    noteId: '0',
    name: 'view (1).png',
    blob: new Blob([PNG], { type: 'image/png' }),
  });
  await addAttachment({ id: 'm', noteId: '0', name: 'minutes.md', blob: new Blob(['# Minutes']) });
  for (const [index, text] of texts.entries()) {
    await edit(String(index), (note) => {
      Object.assign(note, { text, created: 1.6e12 + index });
      note.tags.set('a b', 'A b');
      note.mark(index ? 'archived' : 'pinned', true);
    });
  }
  const library = async () => ({
    rows: (await readAllNoteRows())
      .map(({ title, created, edited, shelf, pinned, tags }) => ({
        title,
        created,
        edited,
        shelf,
        pinned,
        tags,
      }))
      .toSorted((left, right) => left.created - right.created),
    bodies: (await bodies()).map(withoutIds),
    files: (await readAllAttachments()).map(({ name, blob }) => `${name} ${blob.size}`).toSorted(),
  });
  const before = await library();
  const exports = [
    (await exportAllNotes('Untitled', context))!.blob,
    (await makeBackup(undefined, context)).blob,
  ];
  expect(await bringBlob(exports[0]!)).toMatchObject({ imported: [], skipped: [] });
  for (const blob of exports) {
    newDevice();
    await bringBlob(blob);
    expect(await library()).toEqual(before);
  }
});
