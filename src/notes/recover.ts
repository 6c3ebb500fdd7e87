import * as Y from 'yjs';
import { readLifelines, setLifeline } from './lifeline';
import { changeNote } from './open-note';

/** Stores the edits that a closed tab left behind. Those that it did store after all change nothing. */
export async function recoverEdits(): Promise<void> {
  for (const lifeline of readLifelines()) {
    await changeNote(lifeline.noteId, (note) => {
      // This tab's own, whose write is still under way. Its writer lets go of it when that is stored.
      if (lifeline.writer === note.doc.clientID) return;
      // If this write fails too, the open note has a lifeline of its own.
      try {
        Y.applyUpdate(note.doc, lifeline.update);
      } finally {
        setLifeline(lifeline, null);
      }
    });
  }
}
