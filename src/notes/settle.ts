import { readNote, settleNote, unsettledNoteIds } from '../store/notes';
import { NoteDoc } from './note-doc';
import { rowOf } from './note-row';

const COMPACT_AFTER_UPDATES = 50;

/**
 * The slow half of saving, kept off the typing path. A tab writes a note's row from the text that it has,
 * which may lack another tab's last words; this derives the row again from every update, and compacts them.
 */
export async function settleNotes(): Promise<void> {
  for (const id of await unsettledNoteIds()) {
    const { row, updates, position } = await readNote(id);
    if (!row) continue;
    const note = new NoteDoc().apply(updates);
    const compacted = updates.length > COMPACT_AFTER_UPDATES ? note.encode() : undefined;
    await settleNote(rowOf(id, note, row.edited), position, compacted);
  }
}
