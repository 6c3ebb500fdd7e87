import { trimActivity } from '../../store/activity';
import { eraseNote } from '../../store/erase';
import { listIds, readRows } from '../../store/lists';
import { FACT_LISTS } from '../../store/note-lists';
import { readNote } from '../../store/notes';
import { TRASH_DAYS } from '../limits';
import { NoteDoc } from './note-doc';
import { isLive } from './note-row';
import { settleNotes } from './settle';

const TRASH_MS = TRASH_DAYS * 24 * 60 * 60 * 1000;
/** Long enough for Undo to have left the screen. */
const UNDO_MS = 5 * 60 * 1000;

/** Erases notes that were emptied out of the trash or have lain there long enough, and trims the activity log. */
export async function tidyNotes(): Promise<void> {
  await settleNotes();
  const ids = await listIds('noteFacts', FACT_LISTS.discarded);
  const [rows, facts] = await Promise.all([readRows('notes', ids), readRows('noteFacts', ids)]);
  const shelves = new Map(rows.map(({ id, shelf }) => [id, shelf]));
  for (const { id, discardedAt } of facts) {
    if (Date.now() - (discardedAt ?? Infinity) < (shelves.get(id) === 'erased' ? UNDO_MS : TRASH_MS))
      continue;
    const { row, updates, position } = await readNote(id);
    if (row && !isLive(row)) await eraseNote(row, position, new NoteDoc().apply(updates).textHash());
  }
  await trimActivity();
}
