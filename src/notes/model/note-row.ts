import { oneLine } from '../../formats/one-line';
import type { ListKey } from '../../store/list-keys';
import { nameKey, NOTE_ORDERS, ROW_LISTS, type NoteOrder } from '../../store/note-lists';
import type { NoteRow, Shelf } from '../../store/note-schema';
import { plainLine } from '../markdown/plain';
import { OPENING_LENGTH, type NoteDoc, type NoteText } from './note-doc';

const TITLE_LENGTH = 200;
const SNIPPET_LENGTH = 160;

export function isBlank({ title, body }: NoteText): boolean {
  return !/\S/.test(title) && !/\S/.test(body);
}

export function isSameText(left: NoteText, right: NoteText): boolean {
  return left.title === right.title && left.body === right.body;
}

export function asOneText({ title, body }: NoteText): string {
  return [title, body].filter(Boolean).join('\n\n');
}

function clip(text: string, length: number): string {
  return text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
}

/** An untitled note goes by its first line. */
export function headline({ title, body }: NoteText): { title: string; snippet: string } {
  const opening = body.trimStart().slice(0, OPENING_LENGTH);
  let name = oneLine(title);
  let snippet = '';
  // Only as far as is needed, since it runs for every keystroke.
  for (const line of opening.split('\n')) {
    if (snippet.length >= SNIPPET_LENGTH) break;
    const text = oneLine(plainLine(line));
    if (!name) name = text;
    else if (text) snippet += snippet ? ` ${text}` : text;
  }
  return {
    title: clip(name || opening.split('\n', 1).join(), TITLE_LENGTH),
    snippet: clip(snippet, SNIPPET_LENGTH),
  };
}

/** An untitled note that opens with only a link shows that link's name, which belongs to another note. */
export function isNamedByLink({ title, body }: NoteText): boolean {
  return !/\S/.test(title) && /^\s*(?:(?:[-*+>]|#+|\d+[.)]) +)?\[\[[^\]\n]+\]\] *(?:\n|$)/.test(body);
}

/** A note that links can lead to, and whose tags and tasks count. */
export const isLive = ({ shelf }: Pick<NoteRow, 'shelf'>): boolean =>
  shelf === 'notes' || shelf === 'archive';

/** Pinned notes come first in every order. */
export function sortKey(row: Omit<NoteRow, 'lists'>, order: NoteOrder): (string | number)[] {
  const rank =
    order === 'title' ? row.title.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase() : -row[order];
  return [row.pinned ? 0 : 1, rank, row.id];
}

function shelfOf(note: NoteDoc, text: NoteText): Shelf {
  const { deletion } = note;
  if (deletion) return deletion.forGood ? 'erased' : 'trash';
  if (isBlank(text)) return 'blank';
  return note.is('archived') ? 'archive' : 'notes';
}

function listsOf(row: Omit<NoteRow, 'lists'>, note: NoteDoc, text: NoteText): ListKey[] {
  if (row.shelf === 'trash') return [[ROW_LISTS.shelf('trash', 'edited'), -(note.deletion?.at ?? 0), row.id]];
  if (!isLive(row)) return [];
  const lists = NOTE_ORDERS.map((order): ListKey => [
    ROW_LISTS.shelf(row.shelf, order),
    ...sortKey(row, order),
  ]);
  // Of two notes with one name, links lead to the older.
  if (!isNamedByLink(text)) lists.push([ROW_LISTS.named(row.title), row.created, row.id]);
  if (note.is('inbox') && row.shelf === 'notes') lists.push([ROW_LISTS.taskInbox, row.created, row.id]);
  return lists;
}

export function givenTags(note: NoteDoc): string[] {
  return [...note.tags.values()].toSorted((left, right) => (nameKey(left) < nameKey(right) ? -1 : 1));
}

export function rowOf(id: string, note: NoteDoc, edited: number): NoteRow {
  const text = note.opening;
  const row = {
    id,
    ...headline(text),
    created: note.created ?? edited,
    edited,
    shelf: shelfOf(note, text),
    pinned: note.is('pinned'),
    tags: givenTags(note),
  };
  return { ...row, lists: listsOf(row, note, text) };
}
