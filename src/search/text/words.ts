import { fold, UNSPACED } from '../../formats/fold';

export interface Word {
  /** The word folded, as the index has it. */
  term: string;
  from: number;
  to: number;
}

/** A longer run of letters counts as several words, in a query too, so it is still found. */
const MAX_WORD_LENGTH = 64;
const UNSPACED_LETTER = String.raw`[[${UNSPACED}]&&[\p{L}\p{N}\p{So}]]`;
/** Marks, the rest of a decomposed Korean syllable, and half-width voicing. */
const ATTACHED = String.raw`[\p{M}\u1160-\u11ff\uff9e\uff9f]`;
const SPACED_LETTER = String.raw`[[\p{L}\p{N}]--[${UNSPACED}]]`;
/** The soft hyphen and the joiners. */
const UNSEEN = String.raw`\u00ad\u200c\u200d\u2060`;
const STOP = '[、。，．！？；：､｡,.!?;:]';

const WORD = new RegExp(
  [
    String.raw`([a-zA-Z0-9]{1,${MAX_WORD_LENGTH}})(?![\p{L}\p{N}\p{M}${UNSEEN}])`,
    // With no spaces to go by, each character is a word, and a query for several is a phrase.
    `${UNSPACED_LETTER}${ATTACHED}{0,8}`,
    String.raw`\p{Extended_Pictographic}`,
    String.raw`${SPACED_LETTER}[${SPACED_LETTER}\p{M}${UNSEEN}]{0,${MAX_WORD_LENGTH - 1}}`,
    // This keeps the end of one sentence and the start of the next from passing for a word.
    `(?<=${UNSPACED_LETTER}${ATTACHED}?)(${STOP})(?=${UNSPACED_LETTER})`,
  ].join('|'),
  'gv',
);

const REMEMBERED_FOLDS = 20_000;
const folds = new Map<string, string>();

/** Folding is slow, and in most scripts every word needs it. */
function foldOnce(word: string): string {
  let term = folds.get(word);
  if (term === undefined) {
    if (folds.size >= REMEMBERED_FOLDS) folds.clear();
    folds.set(word, (term = fold(word)));
  }
  return term;
}

/** The one definition of a word, for the index, queries and highlights. */
export function wordsIn(text: string): Word[] {
  const words: Word[] = [];
  for (const { 0: word, 1: plain, 2: stop, index } of text.matchAll(WORD)) {
    const term = plain?.toLowerCase() ?? (stop ? '。' : foldOnce(word));
    if (term) words.push({ term, from: index, to: index + word.length });
  }
  return words;
}

export const termsIn = (text: string): string[] => wordsIn(text).map(({ term }) => term);
