// Finds a part of a note that reads the same alone as it does in the whole, so that a long note is never parsed whole.
import type { Text } from '@codemirror/state';

export interface Stretch {
  from: number;
  to: number;
}

interface FenceLine {
  from: number;
  text: string;
}

const FENCE_LINE = /^ {0,3}(```|~~~)/;
const OPENING_FENCE = /^ *(`{3,}(?=[^`]*$)|~{3,})/;
export const LIST_ITEM = /^\s*([-*+]|\d+[.)]) /;
/** All that stands before a list item's text: up to its box, and then the box if it has one. */
export const ITEM_MARKS = /^([ \t>]*(?:[-*+]|\d+[.)])[ \t]+)(?:(\[[ xX]\]) )?/;
const HEADING_OR_BULLET = /^(#{1,6}|[-*+]) +\S/;
/** A numbered list stays whole, so that it can be renumbered. */
const MAY_CONTINUE = /^($|\s|\d+[.)])/;

/** An edit leaves most parts of a text as they were. */
const fenceLinesByPart = new WeakMap<Text, FenceLine[]>();

function findFenceLines(part: Text): FenceLine[] {
  const found: FenceLine[] = [];
  let from = 0;
  for (const piece of part.children ?? part.iterLines()) {
    if (typeof piece !== 'string') {
      for (const line of fenceLinesOf(piece)) found.push({ ...line, from: from + line.from });
    } else if (FENCE_LINE.test(piece)) found.push({ from, text: piece });
    from += piece.length + 1;
  }
  return found;
}

function fenceLinesOf(part: Text): FenceLine[] {
  const found = fenceLinesByPart.get(part) ?? findFenceLines(part);
  fenceLinesByPart.set(part, found);
  return found;
}

function isInList(doc: Text, position: number): boolean {
  for (let { number } = doc.lineAt(position); number > 0; number--) {
    const { text } = doc.line(number);
    if (LIST_ITEM.test(text)) return true;
    if (/^ ?\S/.test(text)) return false;
  }
  return false;
}

/** The line that opened the block of code which the line at `position` is in. Code in a list ends with its item. */
function openFenceAt(doc: Text, position: number): FenceLine | undefined {
  let open: FenceLine | undefined;
  for (const { from, text } of fenceLinesOf(doc)) {
    if (from >= position) break;
    const fence = OPENING_FENCE.exec(text)?.[1];
    if (!open)
      open = fence && !(text.startsWith('  ') && isInList(doc, from)) ? { from, text: fence } : undefined;
    else if (text.trim().startsWith(open.text) && /^(`+|~+)$/.test(text.trim())) open = undefined;
  }
  return open;
}

/** Whether nothing above a line bears on it, unless it is in a block of code. */
function startsAfresh(doc: Text, lineNumber: number): boolean {
  const { text } = doc.line(lineNumber);
  return HEADING_OR_BULLET.test(text) || (!MAY_CONTINUE.test(text) && !doc.line(lineNumber - 1).text.trim());
}

/** Whole blocks, reaching at least `margin` characters past each end of `wanted`. */
export function stretchAround(doc: Text, wanted: Stretch, margin = 0): Stretch {
  let first = doc.lineAt(Math.max(0, wanted.from - margin)).number;
  while (first > 1 && !startsAfresh(doc, first)) first--;
  let next = doc.lineAt(Math.min(doc.length, wanted.to + margin)).number + 1;
  while (next <= doc.lines && !startsAfresh(doc, next)) next++;
  const { from } = doc.line(first);
  return {
    from: openFenceAt(doc, from)?.from ?? from,
    to: next > doc.lines ? doc.length : doc.line(next).from,
  };
}
