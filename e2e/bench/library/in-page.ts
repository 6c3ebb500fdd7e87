// Runs in the browser, bundled with the app's own store code, so that the library follows the schema.
import { wantedPictures } from '../../../src/feeds/pictures/wanted';
import { ingest } from '../../../src/feeds/refresh/ingest';
import { readFeed } from '../../../src/formats/feed/read';
import { NoteDoc, type NoteText } from '../../../src/notes/model/note-doc';
import { factsOf } from '../../../src/notes/model/note-facts';
import { rowOf } from '../../../src/notes/model/note-row';
import { settleNotes } from '../../../src/notes/model/settle';
import { updateIndex } from '../../../src/search/index/update';
import { write } from '../../../src/store/database';
import { blankStatus, changeSubscriptions } from '../../../src/store/feeds';
import { hash } from '../../../src/store/ids';
import { setItemState } from '../../../src/store/items';
import { listIds } from '../../../src/store/lists';
import { appendNoteEdit } from '../../../src/store/notes';
import { queueForSync } from '../../../src/store/outbox';
import { isIndexBehind, queueForIndex } from '../../../src/store/search-queue';
import { writeSetting } from '../../../src/store/settings';
import { rss } from '../../support/feed-xml';
import { articlesOfFeed, feedTitleAt, FIRST_DATE, longNote, noteAt, type LibrarySize } from './texts';

const FOLDERS = 12;
const TAGS = 20;
const NOTES_PER_WRITE = 1000;
const NOTES_SPAN_MS = 360 * 24 * 3_600_000;
const feedIdAt = (index: number) => hash(`feed ${index}`);

/** Waiting for the disk after each of thousands of writes would take minutes. */
function relaxDurability() {
  // oxlint-disable-next-line typescript/unbound-method
  const begin = IDBDatabase.prototype.transaction;
  IDBDatabase.prototype.transaction = function (names, mode) {
    return begin.call(this, names, mode, { durability: 'relaxed' });
  };
}

function noteWith(text: NoteText, created: number) {
  const note = new NoteDoc();
  note.text = text;
  note.created = created;
  return note;
}

/** Stores each note as editing and settling leave it, but in one step: the app's two would take minutes. */
async function addNotes({ notes, noteBytes }: LibrarySize) {
  for (let start = 0; start < notes; start += NOTES_PER_WRITE) {
    const batch = Array.from({ length: Math.min(NOTES_PER_WRITE, notes - start) }, (_, offset) => {
      const index = start + offset;
      const note = noteWith(noteAt(index, noteBytes), FIRST_DATE + (index * NOTES_SPAN_MS) / notes);
      if (index % 3 === 0) note.tags.set(`topic${index % TAGS}`, `topic${index % TAGS}`);
      const row = rowOf(hash(`note ${index}`), note, note.created!);
      return { row, facts: factsOf(row, note, undefined), update: note.encode() };
    });
    const ids = batch.map(({ row }) => row.id);
    await write(['notes', 'noteFacts', 'noteUpdates', 'notesToIndex', 'outbox'], (transaction) =>
      Promise.all([
        ...batch.flatMap(({ row, facts, update }) => [
          transaction.objectStore('notes').put(row),
          transaction.objectStore('noteFacts').put(facts),
          transaction.objectStore('noteUpdates').add({ noteId: row.id, update }),
        ]),
        queueForIndex(transaction, 'notesToIndex', ids, 'text'),
        queueForSync(transaction, 'note', ids),
      ]),
    );
  }
}

/** They head the list, in the order given. */
export async function addLongNotes(sizes: number[]) {
  const now = Date.now();
  for (const [index, bytes] of sizes.entries()) {
    const note = noteWith(longNote(bytes), now - index);
    const row = rowOf(hash(`long note ${index}`), note, now - index);
    await appendNoteEdit({ row, update: note.encode(), versions: [] });
  }
  await settleNotes();
  await updateIndex();
}

async function addArticles(size: LibrarySize) {
  for (let index = 0; index < size.feeds; index++) {
    const id = feedIdAt(index);
    const folder = [feedTitleAt(size.feeds + (index % FOLDERS))];
    await changeSubscriptions([[id, { url: `${location.origin}/${index}.xml`, subscribed: true, folder }]]);
    const bytes = new TextEncoder().encode(rss(feedTitleAt(index), articlesOfFeed(index, size)));
    await ingest({ ...blankStatus(id), checkedAt: Date.now(), succeededAt: Date.now() }, readFeed({ bytes }));
  }
  const ids = await listIds('items', 'all');
  await setItemState(ids.slice(ids.length * 0.8), { read: true });
  await setItemState(
    ids.filter((_, index) => index % 100 === 0),
    { starred: true },
  );
  await wantedPictures(new AbortController().signal);
}

export async function fill(size: LibrarySize) {
  relaxDurability();
  // Nothing is fetched unless a measure asks for it.
  await writeSetting('refreshMinutes', 0);
  await Promise.all([addNotes(size), addArticles(size)]);
  await updateIndex();
  if (await isIndexBehind()) throw new Error('The library was not indexed to its end.');
}

/** The daily clean-up would otherwise start in the middle of a measure. */
export function postponeCleanUp() {
  return writeSetting('cleanedAt', Date.now());
}

/** Gives the feeds, in their order, addresses that a measure serves. */
export function moveFeeds(urls: string[]) {
  return changeSubscriptions(urls.map((url, index) => [feedIdAt(index), { url }]));
}
