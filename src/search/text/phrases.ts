import { fold } from '../../formats/fold';
import { nameKey } from '../../store/note-lists';
import type { Word } from './words';

/** Terms that must stand next to each other. A single word is a phrase of one. */
export interface Phrase {
  terms: string[];
  /** Whether the last term need only be the start of a word. */
  endsInPrefix: boolean;
}

/** Whether the phrase starts at the word `start`. */
export function standsAt({ terms, endsInPrefix }: Phrase, words: Word[], start: number): boolean {
  return terms.every((term, offset) => {
    const word = words[start + offset]?.term;
    return endsInPrefix && offset === terms.length - 1 ? word?.startsWith(term) : word === term;
  });
}

/** Tags are indexed as terms that no word can be. */
export const tagTerm = (tag: string): string => `#${fold(nameKey(tag))}`;
