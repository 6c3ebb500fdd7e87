import type { Rule } from '../../store/schema';

const actions = { mute: 'Mute', star: 'Star' };

const anyOf = (names: string[]): string =>
  new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names);

export const rules = {
  name: 'Rules',
  about: 'Mute or star items as they arrive.',
  manage: 'Edit rules',
  tabs: { rules: 'Rules', muted: 'Muted items' },
  noRules: {
    title: 'No rules yet',
    text: 'A rule mutes or stars items as they arrive, by their words, author or feed. Add one with the plus button.',
  },
  nothingMuted: { title: 'Nothing is muted', text: 'Items that a rule hides are listed here.' },
  add: 'Add rule',
  addTitle: 'Add a rule',
  edit: 'Edit rule',
  delete: 'Delete rule',
  saved: 'Rule saved. It applies to new items.',
  deleted: 'Rule deleted',
  action: 'Action',
  actions,
  words: 'Any of these words',
  wordsExample: 'sponsored, transfer window',
  searchesText: 'Look in the text as well as the title',
  authors: 'By any of these authors',
  anyone: 'Anyone',
  feed: 'In this feed',
  anyFeed: 'Any feed',
  hint: 'Fill in one field or more: an item must match each. Put commas between words, phrases or names. Case and accents do not matter.',
  summary: ({ action, words, authors }: Rule): string =>
    [
      actions[action],
      words.length > 0 ? anyOf(words.map((word) => `“${word}”`)) : 'everything',
      ...(authors.length > 0 ? ['by', anyOf(authors)] : []),
    ].join(' '),
  scope: ({ words, searchesText }: Rule, feedTitle = 'Any feed'): string =>
    words.length > 0 ? `${feedTitle} · ${searchesText ? 'titles and text' : 'titles'}` : feedTitle,
  bringBack: 'Bring back',
  broughtBack: 'The item is back in your lists',
};
