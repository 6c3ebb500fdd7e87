import { countList, listIds } from '../store/lists';
import { FACT_LISTS, ROW_LISTS, type NoteOrder } from '../store/note-lists';
import type { NoteRow } from '../store/note-schema';
import { Cell } from '../ui/cell';
import type { ListSource } from '../ui/list/list-source';
import { storedList } from '../ui/list/stored-list';
import { currentPath, queryOf, withQuery } from '../ui/navigation';

const SHELVES = ['notes', 'archive', 'trash'] as const;

/** Which notes the list shows. It travels in the query, to the editor too, so that the list stays beside it. */
export interface NoteView {
  shelf: (typeof SHELVES)[number];
  tag?: string;
}

export type NoteMode = 'read' | 'history';

/** The note whose row is being tapped. The editor's code, once it is loaded, starts to read it. */
export const aboutToOpen = new Cell<{ id: string } | null>(null);

export function noteViewIn(path: string): NoteView {
  const { shelf, tag } = queryOf(path);
  return { shelf: SHELVES.find((name) => name === shelf) ?? 'notes', tag };
}

function withView(path: string, { shelf, tag }: NoteView): string {
  return withQuery(path, { shelf: shelf === 'notes' ? undefined : shelf, tag });
}

export const noteListPath = (view: NoteView): string => withView('/notes', view);
export const notePath = (id: string, view: NoteView = { shelf: 'notes' }): string =>
  withView(`/notes/${id}`, view);

/** The address of a note in some mode, beside whatever list is showing now. */
export function modePath(id: string, mode: NoteMode | undefined): string {
  return withQuery(`/notes/${id}`, { ...queryOf(currentPath.value), mode });
}

export function noteSource({ shelf, tag }: NoteView, order: NoteOrder): ListSource<NoteRow> {
  if (!tag) return storedList('notes', ROW_LISTS.shelf(shelf, order));
  const name = FACT_LISTS.tagged(tag, order);
  return {
    ...storedList('notes', name),
    ids: (limit) => listIds('noteFacts', name, limit),
    count: (signal) => countList('noteFacts', name, signal),
    head: undefined,
  };
}

/** Matches the paths that show a list of notes with none open. */
export const NOTES_LIST = /^\/(notes)?(\?|$)/;
