import { useLayoutEffect, useReducer, useState } from 'preact/hooks';
import { OpenNote } from '../open-note';

/** Keeps a note open while the component is mounted, and renders it again on every change to the note. */
export function useOpenNote(id: string): OpenNote | undefined {
  const [{ note, error }, setOutcome] = useState<{ note?: OpenNote; error?: unknown }>({});
  const [, render] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => {
    const opening = OpenNote.open(id);
    opening.then(
      (opened) => setOutcome({ note: opened }),
      (failure: unknown) => setOutcome({ error: failure }),
    );
    return () => void opening.then((opened) => opened.release()).catch(() => {});
  }, [id]);
  useLayoutEffect(() => {
    const onUpdate = (): void => render();
    note?.doc.on('update', onUpdate);
    return () => note?.doc.off('update', onUpdate);
  }, [note]);
  if (error) throw error;
  return note;
}
