import { useLayoutEffect, useReducer, useState } from 'preact/hooks';
import { YSyncConfig } from 'y-codemirror.next';
import { debounce } from '../../ui/timing';
import { OpenNote } from '../open-note';
import { aboutToOpen } from '../view';

/** The body's editor draws what is typed in it. The little else that depends on that can wait for a pause. */
const AFTER_TYPING_MS = 400;

const AWAIT_CLICK_MS = 1000;

// The store reads the note while the page is busy leaving the list. If that fails, so will the opening, which says why.
aboutToOpen.subscribe(() => {
  const keepBriefly = (note: OpenNote): void => void setTimeout(() => note.release(), AWAIT_CLICK_MS);
  if (aboutToOpen.value) OpenNote.open(aboutToOpen.value.id).then(keepBriefly, () => {});
});

/** Keeps a note open while the component is mounted, and renders it again when the note changes. */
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
    const renderSoon = debounce(render, AFTER_TYPING_MS);
    const onUpdate = (_update: Uint8Array, origin: unknown): void =>
      origin instanceof YSyncConfig ? renderSoon() : render();
    note?.doc.on('update', onUpdate);
    return () => note?.doc.off('update', onUpdate);
  }, [note]);
  if (error) throw error;
  return note;
}
