import { FormatError } from './problem';

const MAX_MEGABYTES = 25;
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;
const MAX_DEPTH = 500;
const MAX_ENTITY_CHARACTERS = 1_000_000;

export function checkSize(byteCount: number): void {
  if (byteCount > MAX_BYTES) {
    throw new FormatError({ code: 'too-large', maxMegabytes: MAX_MEGABYTES });
  }
}

/** Keeps every recursive walk well inside the call stack. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new FormatError({ code: 'too-deep', maxDepth: MAX_DEPTH });
}

export function checkEntityExpansion(characterCount: number): void {
  if (characterCount > MAX_ENTITY_CHARACTERS) {
    throw new FormatError({ code: 'entity-expansion', maxCharacters: MAX_ENTITY_CHARACTERS });
  }
}
