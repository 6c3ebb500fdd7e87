import { readRows } from '../../store/lists';
import type { NoteRow } from '../../store/note-schema';
import type { ItemRow } from '../../store/schema';
import { ARTICLES } from '../sources/articles';
import { NOTES } from '../sources/notes';
import type { DocumentText } from '../sources/source';
import { excerpt, highlight, type Marked } from '../text/excerpt';
import { parseQuery } from './parse';

interface Shown {
  /** The query that the marks are for. */
  text: string;
  title: Marked;
  excerpt: Marked;
}

export type Result = Shown & { id: string } & ({ note: NoteRow } | { item: ItemRow });

/** The rows to show for some ids that the query `text` found. */
export async function describeResults({ text, ids }: { text: string; ids: string[] }): Promise<Result[]> {
  const { phrases } = parseQuery(text);
  const show = ({ title, body }: DocumentText): Shown => ({
    text,
    title: highlight(title, phrases),
    excerpt: excerpt(body, phrases),
  });
  const [notes, articles] = await Promise.all([
    readRows('notes', ids).then((rows) => NOTES.withTexts(rows.map((row) => ({ row })))),
    readRows('items', ids).then((rows) => ARTICLES.withTexts(rows.map((row) => ({ row })))),
  ]);
  return [
    ...notes.map((note) => ({ id: note.row.id, note: note.row, ...show(note) })),
    ...articles.map((article) => ({ id: article.row.id, item: article.row, ...show(article) })),
  ];
}
