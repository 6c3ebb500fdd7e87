// What syncs is backed up as the records that sync sends, and restored by the same merge.
import { NoteDoc } from '../../notes/model/note-doc';
import { headline } from '../../notes/model/note-row';
import { readRows } from '../../store/lists';
import { queueRecords } from '../../store/outbox';
import type { RecordKind } from '../../store/sync-schema';
import { HANDLERS, mergeRecords } from '../../sync/records/handlers';
import type { LibraryRecord } from '../../sync/records/record';
import { exactly, fields } from '../../sync/records/shape';
import { lineOf } from './format';
import type { Outcome } from './report';
import type { Section } from './section';

const isSame = (left: LibraryRecord | null | undefined, right: LibraryRecord | null | undefined): boolean =>
  (left ? lineOf(left) : '') === (right ? lineOf(right) : '');

async function restore(kind: RecordKind, records: LibraryRecord[]): Promise<Outcome[]> {
  const readAll = async (some: LibraryRecord[]): Promise<Map<string, LibraryRecord | null>> =>
    new Map(await Promise.all(some.map(async ({ id }) => [id, await HANDLERS[kind].read(id)] as const)));
  const before = await readAll(records);
  const differing = records.filter((record) => !isSame(record, before.get(record.id)));
  const ids = differing.map(({ id }) => id);
  // Queued before the merge in case the page is closed straight after it, and after in case a push came between.
  await queueRecords(kind, ids);
  const unsound = new Set(await mergeRecords(kind, differing));
  await queueRecords(kind, ids);
  const after = new Map([...before, ...(await readAll(differing))]);
  return records.map((record) => {
    if (unsound.has(record)) return 'damaged';
    return isSame(before.get(record.id), after.get(record.id)) ? 'alreadyThere' : 'restored';
  });
}

function noteIn({ bytes }: LibraryRecord): NoteDoc {
  try {
    return new NoteDoc().apply(bytes ? [bytes] : []);
  } catch {
    return new NoteDoc();
  }
}

const isTombstone = ({ value }: LibraryRecord): boolean => fields({ form: exactly('erased') })(value);

/** Those that are not erased, nor emptied out of the trash and about to be. */
async function presentAmong(records: LibraryRecord[]): Promise<Set<string>> {
  const ids = records.map(({ id }) => id);
  return new Set(
    (await readRows('notes', ids)).filter(({ shelf }) => shelf !== 'erased').map(({ id }) => id),
  );
}

/** Unlike sync, a restore erases no note: nobody who asks for one expects that. */
async function restoreNotes(records: LibraryRecord[]): Promise<(Outcome | null)[]> {
  const before = await presentAmong(records);
  const isGone = (record: LibraryRecord): boolean =>
    isTombstone(record) || Boolean(noteIn(record).deletion?.forGood);
  const harmless = records.filter((record) => !(before.has(record.id) && isGone(record)));
  const outcomes = await restore('note', harmless);
  const after = await presentAmong(harmless);
  return records.map((record) => {
    const outcome = outcomes[harmless.indexOf(record)] ?? null;
    if (!outcome || outcome === 'damaged' || after.has(record.id)) return outcome;
    return isGone(record) ? null : 'erased';
  });
}

export function syncedSection(kind: RecordKind): Section {
  return {
    allIds: () => HANDLERS[kind].allIds(),
    read: (id) => HANDLERS[kind].read(id),
    restore: (records) => restore(kind, records),
    ...(kind === 'note' && {
      restore: restoreNotes,
      nameOf: (record) => headline(noteIn(record).text).title,
    }),
  };
}
