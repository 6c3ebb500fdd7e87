import { readAllNoteRows } from '../../store/notes';
import { isLive } from '../model/note-row';

export interface NoteName {
  id: string;
  title: string;
}

/** Every note that can be linked to or added to, last edited first. It runs in the worker. */
export async function listNoteNames(): Promise<NoteName[]> {
  const rows = (await readAllNoteRows()).filter(isLive);
  return rows.toSorted((left, right) => right.edited - left.edited).map(({ id, title }) => ({ id, title }));
}
