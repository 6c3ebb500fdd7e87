import { diffArrays } from 'diff';

export interface Change {
  /** `skipped` stands for a long unchanged stretch that is not shown. */
  kind: 'same' | 'added' | 'removed' | 'skipped';
  text: string;
}

/** Comparing takes time by the square of the differences. Past this many, a coarser comparison has to do. */
const MAX_DIFFERENCES = 1500;
const CONTEXT_LENGTH = 300;
/** In any alphabet, where the library's own way knows only Latin. Japanese and Chinese go by the character. */
const WORD = /(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}])+/u;
/** A flag, or any character with its marks, its skin tone and what is joined to it. */
const SIGN = /\p{RI}{2}|[^](?:\p{M}|\p{EMod}|\u200d[^])*/u;
const WORDS = new RegExp(String.raw`${WORD.source}|[^\S\n]+|${SIGN.source}`, 'gu');
const LINES = /[^\n]*\n|[^\n]+/g;

function shortened(text: string): Change[] {
  if (text.length < CONTEXT_LENGTH * 3) return [{ kind: 'same', text }];
  return [
    { kind: 'same', text: text.slice(0, CONTEXT_LENGTH).replace(/\s\S*$|[\ud800-\udbff]$/, '') },
    { kind: 'skipped', text: '' },
    { kind: 'same', text: text.slice(-CONTEXT_LENGTH).replace(/^\S*\s|^[\udc00-\udfff]/, '') },
  ];
}

function replacement(removed: string, added: string): Change[] {
  const both: Change[] = [
    { kind: 'removed', text: removed },
    { kind: 'added', text: added },
  ];
  return both.filter(({ text }) => text);
}

export function changesBetween(from: string, to: string): Change[] {
  const compare = (pieces: RegExp): ReturnType<typeof diffArrays<string>> | undefined =>
    diffArrays<string>(from.match(pieces) ?? [], to.match(pieces) ?? [], { maxEditLength: MAX_DIFFERENCES });
  const parts = compare(WORDS) ?? compare(LINES);
  if (!parts) return replacement(from, to);

  const changes: Change[] = [];
  let [removed, added] = ['', ''];
  for (const [index, part] of parts.entries()) {
    const text = part.value.join('');
    // Two sentences that share only their spaces would otherwise be shuffled together, word by word.
    const isGap = index > 0 && index < parts.length - 1 && /^[^\S\n]+$/.test(text);
    if (part.added || part.removed || isGap) {
      if (!part.added) removed += text;
      if (!part.removed) added += text;
    } else {
      changes.push(...replacement(removed, added), ...shortened(text));
      [removed, added] = ['', ''];
    }
  }
  return [...changes, ...replacement(removed, added)];
}
