import 'fake-indexeddb/auto';
import { beforeEach, expect, test } from 'vitest';
import { DAY_MS } from '../../formats/durations';
import { NoteDoc } from '../../notes/model/note-doc';
import { rowOf } from '../../notes/model/note-row';
import { settleNotes } from '../../notes/model/settle';
import { changeSubscriptions, readFeedById, readFeeds } from '../../store/feeds';
import { readItemRow, readUnreadCounts, setItemState } from '../../store/items';
import { listIds, readRows } from '../../store/lists';
import { appendNoteEdit } from '../../store/notes';
import { readStoredList } from '../../store/xml-lists';
import { HANDLERS } from '../../sync/records/handlers';
import { cleanUp } from '../cleanup/clean-up';
import { dueFeedIds } from '../refresh/schedule';
import { emptyDatabase, titlesIn } from '../test-support';
import { withoutParameters, withParameters } from './coordinates';
import { openFeedFile } from './open-file';
import { applyFieldChoice, exportRecordList } from './records';
import { readMarkedList, toggleDone } from './shown-list';

beforeEach(emptyDatabase);

const job = (id: string, customer: string, status = 'OPEN') =>
  `<job><id>${id}</id><status>${status}</status><customer>${customer}</customer></job>`;
const open = (xml: string) => openFeedFile({ name: 'jobs.xml', bytes: new TextEncoder().encode(xml) });
async function openJobs(...jobs: string[]) {
  const outcome = await open(`<joblist>${jobs.join('')}</joblist>`);
  if (outcome.kind === 'failed') throw new Error(JSON.stringify(outcome.problem));
  return outcome.feedId;
}
const entries = async (id: string) => (await readMarkedList(id, id))!.entries;
const statuses = async (id: string) => (await entries(id)).map((each) => `${each.title} ${each.shownStatus}`);
const cleanUpLater = () => cleanUp(Date.now() + 400 * DAY_MS, { signal: new AbortController().signal });

test('a mark follows its record through a reordered and changed list, and into the export', async () => {
  const id = await openJobs(job('1', 'Mill'), job('2', 'Dairy'));
  await toggleDone((await entries(id))[0]!);
  await openJobs(job('3', 'Forge'), job('2', 'Dairy'), job('1', 'Old Mill'));
  expect(await statuses(id)).toEqual(['Forge OPEN', 'Dairy OPEN', 'Old Mill CLOSED']);
  expect(await exportRecordList(id)).toContain(job('2', 'Dairy') + job('1', 'Old Mill', 'CLOSED'));
});

test('a mark that was taken back does not hide the publisher’s next status', async () => {
  const id = await openJobs(job('1', 'Mill'));
  await toggleDone((await entries(id))[0]!);
  await toggleDone((await entries(id))[0]!);
  await openJobs(job('1', 'Mill', 'DONE'));
  expect(await statuses(id)).toEqual(['Mill DONE']);
});

test('a record shows that it has a note only while it has one', async () => {
  const id = await openJobs(job('1', 'Mill'), job('2', 'Dairy'));
  const itemId = (await entries(id))[0]!.id;
  await setItemState([itemId], { clipped: true });
  const note = new NoteDoc();
  note.text = { title: 'Visit', body: '[Mill](https://mill.example/ "clip:a")' };
  note.clips.set('a', { itemId, passage: '', offset: 0 });
  const marksOnceStored = async () => {
    await appendNoteEdit({ row: rowOf('visit', note, 1), update: note.encode(), versions: [] });
    await settleNotes();
    return (await entries(id)).map(({ hasNote }) => hasNote);
  };
  expect(await marksOnceStored()).toEqual([true, false]);
  note.delete();
  expect(await marksOnceStored()).toEqual([false, false]);
});

test('records that share an id do not swap marks', async () => {
  const id = await openJobs(job('1', 'Mill'), job('1', 'Dairy'));
  await toggleDone((await entries(id))[0]!);
  await openJobs(job('1', 'Dairy'), job('1', 'Mill'));
  expect(await statuses(id)).toEqual(['Dairy OPEN', 'Mill CLOSED']);
});

test.each([
  ['a namesake comes', '<job><customer>Mill</customer><task>Paint</task></job>', ''],
  [
    'the field that told records apart stops doing so',
    '<job><customerId>7</customerId><customer>Forge</customer></job>',
    '<customerId>7</customerId>',
  ],
])('an unchanged record keeps its mark and star when %s, and when that ends', async (_, added, field) => {
  const mill = `<job>${field}<customer>Mill</customer><task>Wire</task></job>`;
  const dairy = `<job>${field.replace('7', '8')}<customer>Dairy</customer><task>Tile</task></job>`;
  const id = await openJobs(mill, dairy);
  const [before] = await entries(id);
  await setItemState([before!.id], { done: true, starred: true });
  await openJobs(mill, dairy, added);
  expect((await entries(id))[0]!.id).not.toBe(before!.id);
  expect((await entries(id)).map(({ isDone }) => isDone)).toEqual([true, false, false]);
  await toggleDone((await entries(id))[0]!);
  await openJobs(mill, dairy);
  expect([(await entries(id))[0]!.isDone, await titlesIn('starred')]).toEqual([false, ['Mill']]);
});

test('another id field takes marks, stars and notes along', async () => {
  const id = await openJobs(job('1', 'Mill'), job('2', 'Dairy'));
  const [before] = await entries(id);
  await setItemState([before!.id], { done: true, clipped: true, starred: true });
  await changeSubscriptions([[id, { idField: 'customer' }]]);
  await applyFieldChoice(id);
  await openJobs(job('8', 'Dairy'), job('9', 'Mill'));
  expect(await statuses(id)).toEqual(['Dairy OPEN', 'Mill CLOSED']);
  expect(await readRows('itemStates', [(await entries(id))[1]!.id])).toMatchObject([
    { formerIds: [before!.id], starred: true },
  ]);
  expect(await titlesIn('starred')).toEqual(['Mill']);
  await changeSubscriptions([[id, { idField: 'id' }]]);
  await applyFieldChoice(id);
  await changeSubscriptions([[id, { idField: 'customer' }]]);
  await applyFieldChoice(id);
  expect(await titlesIn('starred')).toEqual(['Mill']);
});

test('entries are never unread or cleaned up, and a clipped one outlives its list', async () => {
  const id = await openJobs(job('1', 'Mill'), job('2', 'Dairy'), job('3', 'Forge'));
  const [mill, dairy] = await entries(id);
  await setItemState([mill!.id], { clipped: true });
  await openJobs(job('3', 'Forge'));
  await cleanUpLater();
  expect(await titlesIn('entries')).toEqual(['Forge', 'Mill']);
  expect(await readItemRow(dairy!.id)).toBeNull();
  expect([await listIds('items', 'all'), (await readUnreadCounts()).get(id)]).toEqual([[], 0]);

  await changeSubscriptions([[id, { subscribed: false }]]);
  await cleanUpLater();
  expect(await readStoredList(id)).toBeNull();
  expect(await readItemRow(mill!.id)).toMatchObject({ title: 'Mill' });
});

test('a mark and a file’s subscription reach another device, which then opens the file', async () => {
  const id = await openJobs(job('1', 'Mill'));
  const [mill] = await entries(id);
  await toggleDone(mill!);
  const [subscription, state] = await Promise.all([
    HANDLERS.subscription.read(id),
    HANDLERS.state.read(mill!.id),
  ]);
  emptyDatabase();
  await HANDLERS.subscription.merge([subscription!]);
  await HANDLERS.state.merge([state!]);
  expect((await readFeedById(id)).title).toBe('jobs.xml');
  expect(dueFeedIds(await readFeeds(), 30, Date.now())).toEqual([]);
  expect(await statuses(await openJobs(job('1', 'Mill')))).toEqual(['Mill CLOSED']);
});

test('a feed from a file is an ordinary feed, and another of the same name is another', async () => {
  const feed = (title: string) =>
    `<rss><channel><title>${title}</title><item><title>${title} 1</title></item></channel></rss>`;
  await open(feed('A'));
  await open(feed('B'));
  expect(await titlesIn('unread')).toEqual(['A 1', 'B 1']);
  expect(await readFeeds()).toHaveLength(2);
});

test('coordinates go in and out of an address without respelling the rest', () => {
  const sent = ['lat=1.5', 'lon=-2'];
  const address = withParameters('https://a.example/l?q=a%20b&lat=0', sent);
  expect(address).toBe('https://a.example/l?q=a%20b&lat=1.5&lon=-2');
  expect(withoutParameters(address, sent)).toBe('https://a.example/l?q=a%20b');
});
