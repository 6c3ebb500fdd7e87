/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_SPELLINGS: Record<string, string> = {
  æ: 'ae',
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
  ß: 'ss',
  þ: 'th',
  ς: 'σ',
  '’': "'",
};
const UNSPLIT_LETTER = new RegExp(`[${Object.keys(PLAIN_SPELLINGS).join('')}]`, 'g');

/** Accents, and the optional vowels of Hebrew and Arabic. The marks of kana and Indic scripts change the word. */
const IGNORED =
  /[\u0300-\u036f]|[\u05b0-\u05bd]|\u05c1|\u05c2|[\u064b-\u0652]|\p{Default_Ignorable_Code_Point}/gu;

/** For a character class: scripts with no spaces between words, or, in Korean, none before a particle. */
export const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar']
  .map((script) => `\\p{Script=${script}}`)
  .join('')
  .concat('ーｰ');

/** The same for every case, accent and width of a text. The search index is made of it: see `INDEX_FORMAT`. */
export function fold(text: string): string {
  // By way of capitals, so that the dotless ı becomes i.
  const lower = text.normalize('NFKD').toUpperCase().toLowerCase();
  return lower
    .replace(IGNORED, '')
    .replace(UNSPLIT_LETTER, (letter) => PLAIN_SPELLINGS[letter] ?? letter)
    .normalize('NFC');
}
