import { recall, remember } from '../../ui/positions';
import { cursorKey } from '../drafts';

const FIELDS = ['title', 'body'] as const;

export interface Cursor {
  field: (typeof FIELDS)[number];
  anchor: number;
  head: number;
}

export function rememberCursor(noteId: string, { field, anchor, head }: Cursor): void {
  remember(cursorKey(noteId), [FIELDS.indexOf(field), anchor, head]);
}

/** The remembered cursor if it was in `field`, kept within a text that may have shrunk since. */
export function recallCursor(noteId: string, field: Cursor['field'], length: number): Cursor | undefined {
  const [index = -1, anchor = 0, head = 0] = recall(cursorKey(noteId)) ?? [];
  if (FIELDS[index] !== field) return undefined;
  return { field, anchor: Math.min(anchor, length), head: Math.min(head, length) };
}
