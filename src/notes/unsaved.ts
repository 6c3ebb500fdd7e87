import { Cell } from '../ui/cell';
import type { NoteText } from './model/note-doc';

export interface UnsavedNote {
  readonly text: NoteText;
  /** Resolves with whether everything typed is now stored. */
  flush(): Promise<boolean>;
}

/** Notes with edits that are not on disk yet. Apart from `OpenNote`, so that the shell need not load Yjs. */
export const unsavedNotes = new Set<UnsavedNote>();

/** The notes whose last write failed, and why. */
export const saveFailures = new Cell<ReadonlyMap<UnsavedNote, unknown>>(new Map());

/** Starts every waiting write before it returns. Resolves with whether all of them succeeded. */
export async function flushEdits(): Promise<boolean> {
  const outcomes = await Promise.all([...unsavedNotes].map((note) => note.flush()));
  return outcomes.every(Boolean);
}
