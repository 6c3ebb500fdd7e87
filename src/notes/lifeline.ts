// A transaction that is still waiting its turn dies with its tab. `localStorage` is written at once, so edits
// also stand there until IndexedDB has confirmed them, and whatever is left is stored by the next tab to start.

const PREFIX = 'commonplace-unsaved ';
/** More would not fit, and would slow every keystroke. */
const MAX_BYTES = 200_000;

export interface Lifeline {
  noteId: string;
  /** Tells apart the tabs that have the note open. */
  writer: number;
}

const keyOf = ({ noteId, writer }: Lifeline): string => `${PREFIX}${writer} ${noteId}`;

/** With null, lets go of it. */
export function setLifeline(lifeline: Lifeline, update: Uint8Array | null): void {
  try {
    if (!update) localStorage.removeItem(keyOf(lifeline));
    else if (update.length <= MAX_BYTES) localStorage.setItem(keyOf(lifeline), update.join());
  } catch {
    // It is only a second chance. The write that matters reports its own failure.
  }
}

export function readLifelines(): (Lifeline & { update: Uint8Array })[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => {
        const [, writer, noteId = ''] = key.split(' ');
        const update = Uint8Array.from(localStorage.getItem(key)?.split(',') ?? [], Number);
        return { noteId, writer: Number(writer), update };
      });
  } catch {
    return [];
  }
}
