// Runs in the browser, bundled with the app's own store code, so that the library follows the schema.
import { ingest } from '../../../src/feeds/refresh/ingest';
import { readFeed } from '../../../src/formats/feed/read';
import { NoteDoc } from '../../../src/notes/model/note-doc';
import { rowOf } from '../../../src/notes/model/note-row';
import { settleNotes } from '../../../src/notes/model/settle';
import { updateIndex } from '../../../src/search/index/update';
import { blankStatus, changeSubscriptions } from '../../../src/store/feeds';
import { hash } from '../../../src/store/ids';
import { setItemState } from '../../../src/store/items';
import { listIds } from '../../../src/store/lists';
import { appendNoteEdit } from '../../../src/store/notes';
import { writeSetting } from '../../../src/store/settings';
import { rss } from '../../support/feed-xml';
import { articlesOfFeed, feedTitleAt, FIRST_DATE, noteAt, type LibrarySize } from './texts';

const FOLDERS = 12;
const WRITES_AT_ONCE = 100;
const feedIdAt = (index: number) => hash(`feed ${index}`);

/** Waiting for the disk after each of thousands of writes would take minutes. */
function relaxDurability() {
  // oxlint-disable-next-line typescript/unbound-method
  const begin = IDBDatabase.prototype.transaction;
  IDBDatabase.prototype.transaction = function (names, mode) {
    return begin.call(this, names, mode, { durability: 'relaxed' });
  };
}

async function addNotes({ notes, noteBytes }: LibrarySize) {
  const writes: Promise<void>[] = [];
  for (let index = 0; index < notes; index++) {
    const note = new NoteDoc();
    note.text = noteAt(index, noteBytes);
    note.created = FIRST_DATE + index * 3_000_000;
    const row = rowOf(hash(`note ${index}`), note, note.created);
    writes.push(appendNoteEdit({ row, update: note.encode(), versions: [] }));
    if (writes.length === WRITES_AT_ONCE) await Promise.all(writes.splice(0));
  }
  await Promise.all(writes);
  await settleNotes();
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
}

export async function fill(size: LibrarySize) {
  relaxDurability();
  // Nothing is fetched unless a measure asks for it.
  await writeSetting('refreshMinutes', 0);
  await Promise.all([addNotes(size), addArticles(size)]);
  await updateIndex();
}

/** The daily clean-up would otherwise start in the middle of a measure. */
export function postponeCleanUp() {
  return writeSetting('cleanedAt', Date.now());
}

/** Gives the feeds, in their order, addresses that a measure serves. */
export function moveFeeds(urls: string[]) {
  return changeSubscriptions(urls.map((url, index) => [feedIdAt(index), { url }]));
}
