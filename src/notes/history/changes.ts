import { diffLines, diffWordsWithSpace } from 'diff';

export interface Change {
  /** `skipped` stands for a long unchanged stretch that is not shown. */
  kind: 'same' | 'added' | 'removed' | 'skipped';
  text: string;
}

/** Comparing takes time by the square of the differences. Past this many, a coarser comparison has to do. */
const MAX_DIFFERENCES = 1500;
const CONTEXT_LENGTH = 300;

function shortened(text: string): Change[] {
  if (text.length < CONTEXT_LENGTH * 3) return [{ kind: 'same', text }];
  return [
    { kind: 'same', text: text.slice(0, CONTEXT_LENGTH).replace(/\s\S*$|[\ud800-\udbff]$/, '') },
    { kind: 'skipped', text: '' },
    { kind: 'same', text: text.slice(-CONTEXT_LENGTH).replace(/^\S*\s|^[\udc00-\udfff]/, '') },
  ];
}

export function changesBetween(from: string, to: string): Change[] {
  const limit = { maxEditLength: MAX_DIFFERENCES };
  const parts = diffWordsWithSpace(from, to, limit) ?? diffLines(from, to, limit);
  if (!parts)
    return [
      { kind: 'removed', text: from },
      { kind: 'added', text: to },
    ];
  return parts.flatMap(({ added, removed, value: text }): Change[] =>
    added || removed ? [{ kind: added ? 'added' : 'removed', text }] : shortened(text),
  );
}
