import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { emptyDatabase, fetchItems, follow, idOf } from '../../feeds/test-support';
import { NoteDoc } from '../../notes/model/note-doc';
import { tidyNotes } from '../../notes/model/tidy';
import { addAttachment } from '../../store/attachments';
import { stopListening } from '../../store/changes';
import { database } from '../../store/database';
import { changeSubscriptions, readFeeds } from '../../store/feeds';
import { storeFullText } from '../../store/full-texts';
import { setItemState } from '../../store/items';
import { readNote } from '../../store/notes';
import { changeRule } from '../../store/rules';
import { storeSavedAddress } from '../../store/saved';
import { makeBackup } from './make';
import { restoreBackup } from './restore';
import { editNote, job } from './test-support';

afterAll(stopListening);

const text = fc.string({ unit: 'grapheme', maxLength: 12 });
const note = fc.constantFrom('n1', 'n2', 'n3');
const feed = fc.constantFrom('f1', 'f2');
const item = fc.constantFrom('one', 'two');
// Feeds carry addresses that look like web addresses and do not parse.
const link = fc.constantFrom(null, 'https://site.example/a', 'http://site.example:port/a');

const passTime = (ms: number) => vi.setSystemTime(Date.now() + ms);
let attachmentCount = 0;

const ACTIONS = {
  type: [
    [note, text, text],
    (id, title, more) => editNote(id, (doc) => (doc.text = { title, body: `${doc.text.body}\n${more}` })),
  ],
  cut: [[note], (id) => editNote(id, (doc) => (doc.text = { ...doc.text, body: '' }))],
  tag: [[note, text], (id, tag) => editNote(id, (doc) => doc.tags.set(tag, tag))],
  mark: [
    [note, fc.constantFrom('pinned', 'archived'), fc.boolean()],
    (id, flag, isOn) => editNote(id, (doc) => doc.mark(flag, isOn)),
  ],
  trash: [[note], (id) => editNote(id, (doc) => doc.delete())],
  erase: [
    [note],
    async (id) => {
      await editNote(id, (doc) => doc.delete({ forGood: true }));
      await tidyNotes();
      passTime(3_600_000);
      await tidyNotes();
    },
  ],
  attach: [
    [note, text, fc.uint8Array()],
    async (noteId, name, bytes) => {
      const id = `a${++attachmentCount}`;
      await editNote(noteId, (doc) => doc.body.insert(0, `![](attachment:${id}) `));
      await addAttachment({ id, noteId, name, blob: new Blob([bytes], { type: 'image/png' }) });
    },
  ],
  follow: [[feed, fc.boolean()], follow],
  file: [
    [feed, text, fc.array(text, { maxLength: 2 })],
    async (id, customTitle, folder) => {
      await follow(id);
      await changeSubscriptions([[id, { customTitle, folder }]]);
    },
  ],
  read: [
    [
      feed,
      item,
      link,
      text,
      fc.record({ read: fc.boolean(), starred: fc.boolean(), clipped: fc.boolean() }, { requiredKeys: [] }),
    ],
    async (feedId, id, url, content, change) => {
      await follow(feedId);
      const enclosures = url ? [{ url, type: null, length: 1e20 }] : [];
      await fetchItems(feedId, [{ id, title: id, link: url, content, enclosures }]);
      await setItemState([idOf(feedId, id)], change);
    },
  ],
  save: [
    [item, text],
    async (name, content) => {
      const [id, address] = [`saved-${name}`, `https://site.example/${name}`];
      await storeSavedAddress(id, address, name);
      const details = {
        title: name,
        summary: '',
        author: null,
        link: address,
        thumbnail: null,
        published: null,
      };
      await storeFullText({ id, content, language: null, isSetAside: false }, details);
    },
  ],
  rule: [
    [item, fc.array(text, { maxLength: 2 }), fc.boolean()],
    (id, words, deleted) => changeRule(id, { words, deleted }),
  ],
};

const steps = fc.array(
  fc.oneof(...Object.entries(ACTIONS).map(([name, [inputs]]) => fc.tuple(fc.constant(name), ...inputs))),
  { maxLength: 20, size: 'max' },
);

async function act(chosen) {
  for (const [name, ...inputs] of chosen) {
    passTime(1000);
    // No screen offers an erased note.
    if (await (await database()).get('erasedNotes', inputs[0])) continue;
    await ACTIONS[name][1](...inputs);
  }
  await tidyNotes();
}

/** Read from the stores themselves, and not through the code that makes a backup. */
async function library() {
  const opened = await database();
  const states = await opened.getAll('itemStates');
  const kept = states.filter(({ starred, clipped, saved }) => starred || clipped || saved);
  const noteOf = async (row) => {
    const { doc } = new NoteDoc().apply((await readNote(row.id)).updates);
    const { discardedAt: _, ...facts } = (await opened.get('noteFacts', row.id))!;
    return { row, facts, parts: doc.toJSON() };
  };
  const fileOf = async ({ blob, ...rest }) => ({ ...rest, type: blob.type, bytes: await blob.arrayBuffer() });
  const articleOf = ({ id }) =>
    Promise.all(['items', 'itemBodies', 'fullTexts'].map((name) => opened.get(name, id)));
  return {
    notes: await Promise.all((await opened.getAll('notes')).map(noteOf)),
    versions: await opened.getAll('noteVersions'),
    attachments: await Promise.all((await opened.getAll('attachments')).map(fileOf)),
    feeds: (await readFeeds()).map(({ status: _status, ...subscription }) => subscription),
    rules: await opened.getAll('rules'),
    states,
    articles: await Promise.all(kept.map(articleOf)),
  };
}

async function backUpAfter(chosen) {
  emptyDatabase();
  vi.setSystemTime(Date.UTC(2026, 0));
  await act(chosen);
  return (await makeBackup(undefined, job)).blob;
}

test('a backup restored into an empty profile gives the same library, and again adds nothing', async () => {
  const property = fc.asyncProperty(steps, async (chosen) => {
    const backup = await backUpAfter(chosen);
    const original = await library();
    emptyDatabase();
    const first = await restoreBackup(backup, job);
    expect(first).toMatchObject({ skipped: [], problems: [] });
    expect(await library()).toEqual(original);
    expect(await restoreBackup(backup, job)).toEqual({
      ...first,
      restored: {},
      alreadyThere: first.restored,
    });
    expect(await library()).toEqual(original);
  });
  await fc.assert(property, { seed: 7, numRuns: 40 });
});

test('restoring never overwrites newer work', async () => {
  const property = fc.asyncProperty(steps, steps, async (earlier, later) => {
    const backup = await backUpAfter(earlier);
    await act(later);
    const { versions, attachments, ...newer } = await library();
    await restoreBackup(backup, job);
    const after = await library();
    // History that has been thinned since may come back.
    expect(after).toEqual({ ...newer, attachments, versions: expect.arrayContaining(versions) });
  });
  await fc.assert(property, { seed: 7, numRuns: 40 });
});
