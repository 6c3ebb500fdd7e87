import type { NoteRow } from '../store/schema';
import type { NoteDoc, NoteText } from './note-doc';

const TITLE_LENGTH = 200;
const SNIPPET_LENGTH = 160;
/** Enough of the body to fill a title and a snippet, however long the note is. */
const OPENING_LENGTH = 2000;

export function isBlank({ title, body }: NoteText): boolean {
  return !/\S/.test(title) && !/\S/.test(body);
}

function clip(text: string, length: number): string {
  return text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
}

/** An untitled note goes by its first line. */
export function headline({ title, body }: NoteText): { title: string; snippet: string } {
  const lines = [title, ...body.trimStart().slice(0, OPENING_LENGTH).split('\n')]
    .map((line) => line.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
  return { title: clip(lines.shift() ?? '', TITLE_LENGTH), snippet: clip(lines.join(' '), SNIPPET_LENGTH) };
}

export function rowOf(id: string, note: NoteDoc, edited: number): NoteRow {
  const text = note.text;
  const shelf = isBlank(text) ? 'blank' : note.deletedAt === undefined ? 'notes' : 'trash';
  return {
    id,
    ...headline(text),
    created: note.created ?? edited,
    edited,
    shelf,
    lists: shelf === 'blank' ? [] : [[shelf, -edited, id]],
  };
}
