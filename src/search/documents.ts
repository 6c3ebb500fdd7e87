// Notes and items as search sees them.
import { htmlToText, oneLine } from '../formats/html-text';
import { plainLine } from '../notes/markdown/plain';
import { findTags } from '../notes/markdown/scan';
import { NoteDoc, type NoteText } from '../notes/model/note-doc';
import { headline } from '../notes/model/note-row';
import { SAVED } from '../store/item-rows';
import { readItemText } from '../store/items';
import { readRows } from '../store/lists';
import type { NoteRow } from '../store/note-schema';
import { readNote } from '../store/notes';
import type { ItemRow } from '../store/schema';
import { ERASED, stateOf, STRUCK_OUT } from './states';

export interface DocumentText {
  title: string;
  /** Plain text on one line. */
  body: string;
  tags: string[];
}

export interface Document {
  id: string;
  state: number;
  time: number;
  readText: () => Promise<DocumentText>;
}

/** Stripping the marks from a line can take time in the square of its length. */
const MAX_MARKDOWN_LINE = 10_000;
const LINK_ADDRESS = /(?<=\]\()https?:[^\s()]+/g;
const SUMMARY_OPENING_LENGTH = 60;

/** A damaged note is still found by what its row says, and must not hold up the others. */
function decode(row: NoteRow, updates: Uint8Array[]): NoteText {
  try {
    return new NoteDoc().apply(updates).text;
  } catch {
    return { title: row.title, body: row.snippet };
  }
}

export async function readNoteText(row: NoteRow): Promise<DocumentText> {
  const text = decode(row, (await readNote(row.id)).updates);
  const lines = text.body
    .split('\n')
    .map((line) => (line.length > MAX_MARKDOWN_LINE ? line : plainLine(line)));
  const extras = [...row.tags.map((tag) => `#${tag}`), ...(text.body.match(LINK_ADDRESS) ?? [])];
  const body = oneLine([...lines, ...extras].join(' '));
  const tags = [...row.tags, ...findTags(text.body)];
  if (text.title.trim()) return { title: oneLine(text.title), body, tags };
  // An untitled note goes by its first line.
  const { title } = headline(text);
  return { title, body: `${body} `.startsWith(`${title} `) ? body.slice(title.length + 1) : body, tags };
}

export async function readArticleText({ id, title, summary, author }: ItemRow): Promise<DocumentText> {
  const text = htmlToText(await readItemText(id));
  const ownSummary = text.includes(summary.slice(0, SUMMARY_OPENING_LENGTH)) ? '' : summary;
  return { title, body: [text, ownSummary, author].filter(Boolean).join(' · '), tags: [] };
}

function noteState({ shelf, pinned }: NoteRow): number {
  if (shelf === 'erased') return ERASED;
  if (shelf === 'blank') return STRUCK_OUT;
  return stateOf({ note: true, pinned, archived: shelf === 'archive', trashed: shelf === 'trash' });
}

function articleState({ feedId, read, starred, muted, orphaned }: ItemRow, isClipped: boolean): number {
  const isKept = starred || isClipped;
  if (feedId === SAVED && orphaned && !isKept) return STRUCK_OUT;
  return stateOf({
    article: true,
    read,
    unread: !read,
    starred,
    saved: feedId === SAVED && !orphaned,
    muted: muted && !isKept,
    unsubscribed: orphaned && !isKept,
  });
}

export async function readNoteDocuments(ids: string[]): Promise<Document[]> {
  const rows = new Map((await readRows('notes', ids)).map((row) => [row.id, row]));
  return ids.map((id) => {
    const row = rows.get(id);
    // Only erasing takes a note's row away.
    if (!row)
      return { id, state: ERASED, time: 0, readText: async () => ({ title: '', body: '', tags: [] }) };
    return { id, state: noteState(row), time: row.edited, readText: () => readNoteText(row) };
  });
}

export async function readArticleDocuments(ids: string[]): Promise<Document[]> {
  const rows = await readRows('items', ids);
  const unlisted = rows.filter(({ muted, orphaned }) => muted || orphaned).map(({ id }) => id);
  const states = await readRows('itemStates', unlisted);
  const clipped = new Set(states.filter((state) => state.clipped).map(({ id }) => id));
  return rows.map((row) => ({
    id: row.id,
    state: articleState(row, clipped.has(row.id)),
    time: row.time,
    readText: () => readArticleText(row),
  }));
}
