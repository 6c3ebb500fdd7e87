import { queueRecords } from '../../store/outbox';
import { RECORD_KINDS, type RecordKind } from '../../store/sync-schema';
import { articles, rules, states, subscriptions } from './feed-records';
import { notes } from './note-records';
import { pieces } from './piece-records';
import type { LibraryRecord, RecordHandler } from './record';

export const HANDLERS: Record<RecordKind, RecordHandler> = {
  note: notes,
  subscription: subscriptions,
  rule: rules,
  state: states,
  article: articles,
  piece: pieces,
};

export const isKnownKind = (kind: string): kind is RecordKind => Object.hasOwn(HANDLERS, kind);

export async function queueWholeLibrary(): Promise<void> {
  for (const kind of RECORD_KINDS) await queueRecords(kind, await HANDLERS[kind].allIds());
}

/** The store's own failures, such as a full disk, which are no record's fault. */
const isStoreFailure = (error: unknown): boolean =>
  error instanceof DOMException && error.name !== 'DataError';

/** Merges every record that is sound, and resolves with those that are not. */
export async function mergeRecords(kind: RecordKind, records: LibraryRecord[]): Promise<LibraryRecord[]> {
  if (records.length === 0) return [];
  try {
    await HANDLERS[kind].merge(records);
    return [];
  } catch (error) {
    if (isStoreFailure(error)) throw error;
    if (records.length === 1) return records;
    const middle = records.length >> 1;
    return [
      ...(await mergeRecords(kind, records.slice(0, middle))),
      ...(await mergeRecords(kind, records.slice(middle))),
    ];
  }
}
