// What syncs is backed up as the records that sync sends, and restored by the same merge.
import { NoteDoc } from '../../notes/model/note-doc';
import { headline } from '../../notes/model/note-row';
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

const isErasedNote = (record: LibraryRecord | null | undefined): boolean =>
  fields({ form: exactly('erased') })(record?.value);

async function restore(kind: RecordKind, records: LibraryRecord[]): Promise<(Outcome | null)[]> {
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
    if (isErasedNote(record)) return null;
    if (isErasedNote(after.get(record.id))) return 'erased';
    return isSame(before.get(record.id), after.get(record.id)) ? 'alreadyThere' : 'restored';
  });
}

function noteName({ bytes }: LibraryRecord): string {
  try {
    return headline(new NoteDoc().apply(bytes ? [bytes] : []).text).title;
  } catch {
    return '';
  }
}

export function syncedSection(kind: RecordKind): Section {
  return {
    allIds: () => HANDLERS[kind].allIds(),
    read: (id) => HANDLERS[kind].read(id),
    restore: (records) => restore(kind, records),
    ...(kind === 'note' && { nameOf: noteName }),
  };
}
