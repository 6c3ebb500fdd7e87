import { useCallback, useLayoutEffect, useRef } from 'preact/hooks';
import { untilSettled } from '../notes/settled';
import { readList, readRows } from '../store/lists';
import { FACT_LISTS } from '../store/note-lists';
import type { NoteFacts } from '../store/note-schema';
import { currentPath, navigate, queryOf, withQuery } from '../ui/navigation';
import { useStored } from '../ui/use-stored';
import { markPassage } from './passages';

/** Each has only its clips of this item, which may have had other ids. */
export async function readQuotingNotes(itemId: string): Promise<NoteFacts[]> {
  // Highlights are an extra: if settling fails, the article still shows, with those that are known.
  await untilSettled().catch(() => {});
  const [state] = await readRows('itemStates', [itemId]);
  const ids = [itemId, ...(state?.formerIds ?? [])];
  const notes = await Promise.all(ids.map((id) => readList('noteFacts', FACT_LISTS.quoting(id))));
  for (const note of notes.flat()) note.clips = note.clips.filter((clip) => ids.includes(clip.itemId));
  return [...new Map(notes.flat().map((note) => [note.id, note])).values()];
}

function unmark(mark: HTMLElement): void {
  const parent = mark.parentNode;
  mark.replaceWith(...mark.childNodes);
  parent?.normalize();
}

/**
 * Highlights an item's clipped passages in its text, brings the one named in the address into view, and returns
 * the notes that quote the item. Pass the text's element once it is laid out, and the markup that it shows.
 */
export function useClips(itemId: string, text: Element | null, html: string): NoteFacts[] {
  const notes =
    useStored(
      useCallback(() => readQuotingNotes(itemId), [itemId]),
      'notes',
    ) ?? [];
  const clips = notes.flatMap((note) => note.clips);
  const latest = useRef(clips);
  latest.current = clips;
  // Marking again would drop the reader's selection, so it waits for a change among the clips themselves.
  const clipIds = clips
    .map(({ id }) => id)
    .toSorted()
    .join();
  useLayoutEffect(() => {
    if (!text || !clipIds) return undefined;
    const { clip: wanted, ...rest } = queryOf(currentPath.value);
    const marks = new Map(latest.current.map((clip) => [clip.id, markPassage(text, clip)]));
    const first = wanted && marks.get(wanted)?.[0];
    if (first) {
      first.scrollIntoView({ block: 'center' });
      // From here on, the remembered scroll position counts.
      navigate(withQuery(`/items/${itemId}`, rest), { replace: true });
    }
    return () => [...marks.values()].flat().forEach(unmark);
  }, [itemId, text, html, clipIds]);
  return notes;
}
