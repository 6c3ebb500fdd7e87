import { t } from '../ui/messages';
import { offerUndo } from '../ui/toast';
import type { NoteText } from './model/note-doc';
import { changeNote } from './open-note';

export async function deleteNote(id: string): Promise<void> {
  await changeNote(id, (note) => note.delete());
  offerUndo(t.notes.deleted, () => changeNote(id, (note) => note.restore()));
}

export function setNoteText(id: string, text: NoteText): Promise<NoteText> {
  return changeNote(id, (note) => {
    const before = note.text;
    note.replaceAll(text);
    return before;
  });
}

export async function revertNote(id: string, asOpened: NoteText): Promise<void> {
  const before = await setNoteText(id, asOpened);
  offerUndo(t.notes.reverted, () => setNoteText(id, before));
}
