import * as Y from 'yjs';
import { DAY_MS, MINUTE_MS } from '../../formats/durations';
import { trimActivity } from '../../store/activity';
import { sweepAttachments } from '../../store/attachments';
import { eraseNote } from '../../store/erase';
import { listIds, readRows } from '../../store/lists';
import { FACT_LISTS } from '../../store/note-lists';
import { readNote } from '../../store/notes';
import { TRASH_DAYS } from '../limits';
import { NoteDoc } from './note-doc';
import { isLive } from './note-row';
import { settleNotes } from './settle';
import { joinTombstones } from './tombstone';

const TRASH_MS = TRASH_DAYS * DAY_MS;
/** Long enough for Undo to have left the screen. */
const UNDO_MS = 5 * MINUTE_MS;

/** Erases notes that were emptied out of the trash or have lain there long enough, and trims the activity log. */
export async function tidyNotes(): Promise<void> {
  await settleNotes();
  const ids = await listIds('noteFacts', FACT_LISTS.discarded);
  const [rows, facts] = await Promise.all([readRows('notes', ids), readRows('noteFacts', ids)]);
  const shelves = new Map(rows.map(({ id, shelf }) => [id, shelf]));
  for (const { id, discardedAt } of facts) {
    if (Date.now() - (discardedAt ?? Infinity) < (shelves.get(id) === 'erased' ? UNDO_MS : TRASH_MS))
      continue;
    const { row, updates, position, tombstone } = await readNote(id);
    if (!row || isLive(row)) continue;
    const stateVector = Y.encodeStateVector(new NoteDoc().apply(updates).doc);
    await eraseNote(id, position, joinTombstones(stateVector, tombstone));
  }
  await sweepAttachments();
  await trimActivity();
}
