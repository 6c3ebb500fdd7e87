/** The rows in view, by index: from `top` up to `bottom`. */
export interface Span {
  top: number;
  bottom: number;
}

/** Drawn past each edge, so that scrolling and the arrow keys find them ready. */
const SPARE_ROWS = 4;

export function withSpareRows({ top, bottom }: Span): Span {
  return { top: Math.max(0, top - SPARE_ROWS), bottom: bottom + SPARE_ROWS };
}

export const idsIn = (ids: string[], { top, bottom }: Span): string[] => ids.slice(top, bottom);

/**
 * How far the rows in view have moved between two states of a list, or null if the first of them has gone. A row
 * that moves alone, such as an edited note, is not followed.
 */
export function movementOf(before: string[], after: string[], { top }: Span): number | null {
  if (before[top] === after[top]) return 0;
  const now = after.indexOf(before[top] ?? '');
  if (now < 0) return null;
  const [above, below] = [after.indexOf(before[top - 1] ?? ''), after.indexOf(before[top + 1] ?? '')];
  const hasPassedNeighbour = above > now || (below >= 0 && below < now);
  return hasPassedNeighbour ? 0 : now - top;
}
