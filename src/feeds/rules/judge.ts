import { fold } from '../../formats/fold';
import { htmlToText } from '../../formats/html-text';
import type { ParsedItem } from '../../formats/model';
import type { Arrival } from '../../store/arrivals';
import type { RuleFields } from '../../store/rules';
import { hasCondition } from './condition';
import { phraseFinder } from './phrases';

export type Judge = (item: ParsedItem) => Arrival['verdict'];

/** What the rules make of one feed's items. A star outranks a mute, so that nothing wanted is hidden. */
export function judgeFor(feedId: string, allRules: RuleFields[]): Judge {
  const rules = allRules
    .filter((rule) => hasCondition(rule) && (rule.feedId ?? feedId) === feedId)
    .map((rule) => ({ ...rule, hasWord: phraseFinder(rule.words), hasAuthor: phraseFinder(rule.authors) }));
  if (rules.length === 0) return () => undefined;
  const needsText = rules.some((rule) => rule.searchesText);

  return (item) => {
    // Lists show an item with no title by its summary.
    const title = fold(item.title || item.summary);
    const author = fold(item.author ?? '');
    const texts = needsText ? [title, fold(item.summary), fold(htmlToText(item.content))] : [title];
    const actions = rules
      .filter((rule) => rule.authors.length === 0 || rule.hasAuthor(author))
      .filter((rule) => rule.words.length === 0 || (rule.searchesText ? texts : [title]).some(rule.hasWord))
      .map((rule) => rule.action);
    if (actions.includes('star')) return 'starred';
    return actions.includes('mute') ? 'muted' : undefined;
  };
}
