import { readRows } from '../../store/lists';
import { readNote, storeSettlements, unsettledNoteIds, type Settlement } from '../../store/notes';
import { deleteVersions, readVersionTimes } from '../../store/versions';
import { versionsToDrop } from '../history/policy';
import { NoteDoc } from './note-doc';
import { factsOf } from './note-facts';
import { rowOf } from './note-row';

const COMPACT_AFTER_UPDATES = 50;
const NOTES_PER_WRITE = 100;

async function workOut(id: string): Promise<Settlement[]> {
  const [stored, [before], times] = await Promise.all([
    readNote(id),
    readRows('noteFacts', [id]),
    readVersionTimes(id),
  ]);
  if (!stored.row) return [];
  await deleteVersions(id, versionsToDrop(times, Date.now()));
  const note = new NoteDoc().apply(stored.updates);
  const row = rowOf(id, note, stored.row.edited);
  const compacted = stored.updates.length > COMPACT_AFTER_UPDATES ? note.encode() : undefined;
  return [{ row, facts: factsOf(row, note, before), position: stored.position, compacted }];
}

/**
 * The slow half of saving, kept off the typing path. A tab writes a note's row from the text that it has, which
 * may lack another tab's last words. This derives the row again from every update, finds the note's tags, links
 * and tasks, compacts its updates and thins its history.
 */
export async function settleNotes(): Promise<void> {
  const ids = await unsettledNoteIds();
  for (let start = 0; start < ids.length; start += NOTES_PER_WRITE) {
    const settlements = await Promise.all(ids.slice(start, start + NOTES_PER_WRITE).map(workOut));
    await storeSettlements(settlements.flat());
  }
}
