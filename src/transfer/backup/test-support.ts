import { NoteDoc } from '../../notes/model/note-doc';
import { rowOf } from '../../notes/model/note-row';
import { appendNoteEdit, readNote } from '../../store/notes';
import type { JobContext } from '../../workers/calls';

export const job: JobContext = { signal: new AbortController().signal, onProgress: () => {} };

/** Stores one edit as the editor would, making the note if it is new and keeping its text before as a version. */
export async function editNote(id: string, change: (note: NoteDoc) => void): Promise<void> {
  const { row, updates } = await readNote(id);
  const note = new NoteDoc().apply(updates);
  const versions = row ? [{ noteId: id, time: row.edited, ...note.text }] : [];
  if (!row) note.created = Date.now();
  change(note);
  await appendNoteEdit({ row: rowOf(id, note, Date.now()), update: note.encode(), versions });
}

export function writeNote(id: string, title: string, body = ''): Promise<void> {
  return editNote(id, (note) => (note.text = { title, body }));
}
