import { readRows } from '../../store/lists';
import type { NoteRow } from '../../store/note-schema';
import type { ItemRow } from '../../store/schema';
import { readArticleText, readNoteText, type DocumentText } from '../documents';
import { excerpt, highlight, type Marked } from '../text/excerpt';
import { parseQuery } from './parse';

export type Result = { id: string; title: Marked; excerpt: Marked } & ({ note: NoteRow } | { item: ItemRow });

/** The rows to show for some ids that the query `text` found. */
export async function describeResults({ text, ids }: { text: string; ids: string[] }): Promise<Result[]> {
  const { phrases } = parseQuery(text);
  const mark = ({ title, body }: DocumentText): Pick<Result, 'title' | 'excerpt'> => ({
    title: highlight(title, phrases),
    excerpt: excerpt(body, phrases),
  });
  const [notes, items] = await Promise.all([readRows('notes', ids), readRows('items', ids)]);
  return Promise.all([
    ...notes.map(async (note) => ({ id: note.id, note, ...mark(await readNoteText(note)) })),
    ...items.map(async (item) => ({ id: item.id, item, ...mark(await readArticleText(item)) })),
  ]);
}
