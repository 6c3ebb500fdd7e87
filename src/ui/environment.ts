import { Cell } from './cell';

function mediaCell(query: string): Cell<boolean> {
  const media = matchMedia(query);
  const cell = new Cell(media.matches);
  media.addEventListener('change', () => (cell.value = media.matches));
  return cell;
}

// The style sheets use the same two widths.
/** A list and its detail fit side by side. */
export const hasTwoPanes = mediaCell('(min-width: 48rem)');
/** The full sidebar fits too. */
export const hasSidebar = mediaCell('(min-width: 70rem)');

export const isOnline = new Cell(navigator.onLine);
for (const type of ['online', 'offline']) addEventListener(type, () => (isOnline.value = navigator.onLine));

/** How often the page has come back into view, for screens that must act on it. */
export const resumeCount = new Cell(0);

/** A mouse is the only sign of a keyboard that a page can have before a key is pressed. */
export const hasKeyboard = mediaCell('(any-hover: hover)');
