/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_SPELLINGS: Record<string, string> = {
  æ: 'ae',
  đ: 'd',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
  ς: 'σ',
  '’': "'",
};
const UNSPLIT_LETTER = new RegExp(`[${Object.keys(PLAIN_SPELLINGS).join('')}]`, 'g');

/** Accents, and the optional vowels of Hebrew and Arabic. The marks of kana and Indic scripts change the word. */
const IGNORED =
  /[\u0300-\u036f]|[\u05b0-\u05bd]|\u05c1|\u05c2|[\u064b-\u0652]|\p{Default_Ignorable_Code_Point}/gu;

/** Scripts with no spaces between words, or, in Korean, none before a particle. */
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar']
  .map((script) => `\\p{Script=${script}}`)
  .join('');
const WORD_LETTER = `(?![${UNSPACED}ー])[\\p{L}\\p{N}\\p{M}]`;
const STARTS_WITH_LETTER = new RegExp(`^${WORD_LETTER}`, 'u');
const ENDS_WITH_LETTER = new RegExp(`${WORD_LETTER}$`, 'u');
const GAP = /[\s\p{Dash}]+/u;

/** The same for every case, accent and width of a text. */
export function fold(text: string): string {
  // By way of capitals, so that ß becomes ss.
  const lower = text.normalize('NFKD').toUpperCase().toLowerCase();
  return lower
    .replace(IGNORED, '')
    .replace(UNSPLIT_LETTER, (letter) => PLAIN_SPELLINGS[letter] ?? letter)
    .normalize('NFC');
}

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
