import type { RuleFields } from '../../store/rules';

/** A rule with no condition at all would catch every item of every feed. */
export function hasCondition({ words, authors, feedId }: Omit<RuleFields, 'deleted'>): boolean {
  return words.length > 0 || authors.length > 0 || feedId !== null;
}
