import { randomId } from '../store/ids';
import { currentPath, navigate } from '../ui/navigation';
import { recall, remember } from '../ui/positions';
import { notePath, noteViewIn } from './view';

export const cursorKey = (noteId: string): string => `cursor:${noteId}`;

/**
 * Gives a new note its id and its address at once, so that it stays one note however often the page is
 * paused or reloaded. Nothing is stored but its cursor until something is typed.
 */
export function startNote(): void {
  const id = randomId();
  const { tag } = noteViewIn(currentPath.value);
  remember(cursorKey(id), []);
  navigate(notePath(id, { shelf: 'notes', tag }), { replace: currentPath.value.startsWith('/notes/') });
}

/** Tells a new, still blank note from a link to one that is not on this device. */
export function wasStartedHere(id: string): boolean {
  return recall(cursorKey(id)) !== undefined;
}
