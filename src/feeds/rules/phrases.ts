import { fold, UNSPACED } from '../../formats/fold';

const WORD_LETTER = `(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}]`;
const STARTS_WITH_LETTER = new RegExp(`^${WORD_LETTER}`, 'u');
const ENDS_WITH_LETTER = new RegExp(`${WORD_LETTER}$`, 'u');
const GAP = /[\s\p{Dash}]+/u;

function patternOf(phrase: string): string {
  const words = fold(phrase).split(GAP).filter(Boolean);
  const text = words.join(' ');
  return [
    STARTS_WITH_LETTER.test(text) ? `(?<!${WORD_LETTER})` : '',
    words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')).join(GAP.source),
    ENDS_WITH_LETTER.test(text) ? `(?!${WORD_LETTER})` : '',
  ].join('');
}

/** Tests folded text for any of the phrases, as whole words. A hyphen counts as a space. */
export function phraseFinder(phrases: string[]): (folded: string) => boolean {
  const patterns = phrases
    .map(patternOf)
    .filter(Boolean)
    .map((pattern) => new RegExp(pattern, 'u'));
  return (folded) => patterns.some((pattern) => pattern.test(folded));
}

/** Phrases as people type them, with commas between. */
export function parsePhrases(text: string): string[] {
  const phrases = text.split(/[,，、،\n]/).map((phrase) => phrase.trim().replace(/^["“](.*)["”]$/, '$1'));
  return [...new Set(phrases.filter(patternOf))];
}

export const formatPhrases = (phrases: string[]): string => phrases.join(', ');
