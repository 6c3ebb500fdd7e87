import * as Y from 'yjs';
import { NoteDoc } from '../../notes/model/note-doc';
import { readRows } from '../../store/lists';
import { allNoteIds, mergeNotes } from '../../store/merge-notes';
import { readNote } from '../../store/notes';
import { readReceipt } from '../../store/outbox';
import { mergeNote, type NoteCopy } from './merge-note';
import type { OutgoingRecord, RecordHandler } from './record';
import { assertShape, exactly, fields, number } from './shape';

/** A shorter note is always sent whole. This one still fits a request that outlives its page. */
const LONG_NOTE_BYTES = 16_000;
/** After this many, a long note is sent whole again, and the server can drop the pile of edits. */
const MAX_PARTIAL_PUSHES = 100;

const NOTE = fields({ form: exactly('whole', 'partial', 'erased'), edited: number });

function recordOf(id: string, { bytes, ...value }: NoteCopy): OutgoingRecord {
  return { id, value, bytes, isPartial: value.form === 'partial' };
}

export const notes: RecordHandler = {
  allIds: allNoteIds,

  async read(id, { mayBePartial } = { mayBePartial: false }) {
    const { row, updates, tombstone } = await readNote(id);
    if (!row) return tombstone ? recordOf(id, { form: 'erased', edited: 0, bytes: tombstone }) : null;
    const { edited } = row;
    const { doc } = new NoteDoc().apply(updates);
    const whole = recordOf(id, { form: 'whole', edited, bytes: Y.encodeStateAsUpdate(doc) });
    if (!mayBePartial || (whole.bytes?.length ?? 0) < LONG_NOTE_BYTES) return whole;

    const stateVector = Y.encodeStateVector(doc);
    const sent = await readReceipt(['note', id]);
    if (!sent || sent.partialPushes >= MAX_PARTIAL_PUSHES)
      return { ...whole, receipt: { stateVector, partialPushes: 0 } };
    const partial = recordOf(id, {
      form: 'partial',
      edited,
      bytes: Y.encodeStateAsUpdate(doc, sent.stateVector),
    });
    return { ...partial, receipt: { stateVector, partialPushes: sent.partialPushes + 1 } };
  },

  isErased: async (id) => (await readRows('notes', [id])).length === 0,

  async merge(records) {
    const copies = new Map<string, NoteCopy[]>();
    for (const { id, value, bytes = new Uint8Array() } of records) {
      assertShape(value, NOTE);
      // An id becomes part of an address, and a copy of the bytes keeps the rest of the page out of the store.
      assertShape(id, () => /^[\w-]+$/.test(id));
      copies.set(id, [...(copies.get(id) ?? []), { ...(value as NoteCopy), bytes: bytes.slice() }]);
    }
    await mergeNotes([...copies.keys()], (id, stored, versionedAt) =>
      mergeNote(id, stored, copies.get(id) ?? [], versionedAt),
    );
  },
};
