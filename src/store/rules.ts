import { announce } from './changes';
import { database, write } from './database';
import { queueForSync } from './outbox';
import type { Rule } from './schema';
import { amend } from './stamps';

export type RuleFields = Omit<Rule, 'id' | 'stamps'>;

export const BLANK_RULE: RuleFields = {
  action: 'mute',
  words: [],
  searchesText: false,
  authors: [],
  feedId: null,
  deleted: false,
};

export async function readRules(): Promise<Rule[]> {
  return (await (await database()).getAll('rules')).filter((rule) => !rule.deleted);
}

/** Creates the rule if it is new. Only fields that differ are stamped, so that edits made elsewhere survive. */
export async function changeRule(id: string, change: Partial<RuleFields>): Promise<void> {
  await write(['rules', 'outbox'], async (transaction) => {
    const rules = transaction.objectStore('rules');
    const before: Rule = (await rules.get(id)) ?? { ...BLANK_RULE, id, stamps: {} };
    const differing = Object.entries(change).filter(
      ([field, value]) => JSON.stringify(value) !== JSON.stringify(before[field as keyof RuleFields]),
    );
    await rules.put(amend(before, Object.fromEntries(differing) as Partial<RuleFields>));
    await queueForSync(transaction, 'rule', [id]);
  });
  announce('rules', [id]);
}
