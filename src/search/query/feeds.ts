import { fold } from '../../formats/fold';
import type { Feed } from '../../store/feeds';
import { standsAt } from '../text/phrases';
import { termsIn, wordsIn } from '../text/words';

/** Whether what was typed starts at some word of the name. */
export function isPartOfName(typed: string, name: string): boolean {
  const phrase = { terms: termsIn(typed), endsInPrefix: true };
  if (phrase.terms.length === 0) return fold(name).includes(fold(typed));
  return wordsIn(name).some((_, start, words) => standsAt(phrase, words, start));
}

/** The feeds with just that name, or if there are none, those with it in their names. */
export function feedsNamed(typed: string, feeds: Feed[]): Feed[] {
  const wanted = termsIn(typed).join(' ');
  const partly = feeds.filter(({ title }) => isPartOfName(typed, title));
  const exactly = partly.filter(({ title }) => termsIn(title).join(' ') === wanted);
  return exactly.length > 0 ? exactly : partly;
}
