import type { ParsedNote } from '../../formats/notes/model';
import { ATTACHMENT_SCHEME } from '../../notes/markdown/scan';
import { NoteDoc, type NoteText } from '../../notes/model/note-doc';
import { headline } from '../../notes/model/note-row';
import { erasedNoteIds } from '../../store/add-notes';
import { readAllNoteRows, readNote } from '../../store/notes';
import { identityOf, idFor } from './build';

const ATTACHMENT_ID = new RegExp(String.raw`${ATTACHMENT_SCHEME}\w+`, 'g');

/** An export gives attachments new ids, and may turn a link's name into its label. */
function comparable({ title, body }: NoteText): string {
  return `${title.trim()}\n${body
    .replace(ATTACHMENT_ID, '')
    .replace(/(?<=\[\[)[^[\]|\n]*\|/g, '')
    .trim()}`;
}

const keyOf = (title: string, created: number): string => `${Math.floor(created / 1000)} ${title}`;

/** Gives a note the id to be stored under, or null when the library has it already. */
export type PlaceNote = (note: ParsedNote) => Promise<string | null>;

export async function surveyLibrary(): Promise<PlaceNote> {
  const [rows, erased] = await Promise.all([readAllNoteRows(), erasedNoteIds()]);
  const gone = new Set(erased);
  const present = new Set<string>();
  const namesakes = new Map<string, string[]>();
  for (const { id, shelf, title, created } of rows) {
    if (shelf === 'erased' || shelf === 'blank') gone.add(id);
    else {
      present.add(id);
      namesakes.set(keyOf(title, created), [...(namesakes.get(keyOf(title, created)) ?? []), id]);
    }
  }

  /** A note that was written here and exported has an id that owes nothing to its content. */
  async function wasExportedFromHere(note: ParsedNote): Promise<boolean> {
    if (!note.created || namesakes.size === 0) return false;
    for (const id of namesakes.get(keyOf(headline(note).title, Date.parse(note.created))) ?? []) {
      if (comparable(new NoteDoc().apply((await readNote(id)).updates).text) === comparable(note))
        return true;
    }
    return false;
  }

  return async (note) => {
    const identity = identityOf(note);
    let id = identity;
    for (let generation = 1; gone.has(id) && !present.has(id); generation++) id = idFor(identity, generation);
    if (present.has(id) || (await wasExportedFromHere(note))) return null;
    present.add(id);
    return id;
  };
}
