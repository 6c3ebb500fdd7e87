import { feedIdOf } from '../../store/item-rows';
import {
  keptArticleIds,
  readKeptArticle,
  storeKeptArticles,
  type KeptArticle,
} from '../../store/kept-articles';
import {
  mergeItemStates,
  mergeRules,
  mergeSubscriptions,
  readStamped,
  stampedIds,
  type StampedKind,
  type StampedOf,
} from '../../store/merge-stamped';
import type { RecordHandler } from './record';
import {
  anyNumber,
  assertShape,
  exactly,
  fields,
  flag,
  listOf,
  mapOf,
  number,
  optional,
  stamped,
  text,
  webAddress,
  webLink,
  type Check,
} from './shape';

function stampedHandler<Kind extends StampedKind>(
  kind: Kind,
  shape: Check,
  merge: (copies: StampedOf<Kind>[]) => Promise<void>,
): RecordHandler {
  return {
    allIds: () => stampedIds(kind),
    async read(id) {
      const [value] = await readStamped(kind, [id]);
      return value ? { id, value } : null;
    },
    async merge(records) {
      for (const { id, value } of records) {
        for (const check of [shape, fields({ id: exactly(id) })]) assertShape(value, check);
      }
      await merge(records.map(({ value }) => value as StampedOf<Kind>));
    },
  };
}

const STATE = stamped({
  read: flag,
  starred: flag,
  muted: flag,
  clipped: flag,
  saved: flag,
  done: optional(flag),
  formerIds: optional(listOf(text)),
});

export const states = stampedHandler('state', STATE, mergeItemStates);

/** Of a feed or list that was opened from a file. It is only a name, and is never read. */
const fileAddress: Check = (value) => typeof value === 'string' && /^file:\/\/\/[^/]*$/.test(value);

export const subscriptions = stampedHandler(
  'subscription',
  stamped({
    url: (url) => webAddress(url) || fileAddress(url),
    subscribed: flag,
    customTitle: optional(text),
    folder: listOf(text),
    titleField: optional(text),
    idField: optional(text),
    latitudeName: optional(text),
    longitudeName: optional(text),
  }),
  mergeSubscriptions,
);

export const rules = stampedHandler(
  'rule',
  stamped({
    action: exactly('mute', 'star'),
    words: listOf(text),
    searchesText: flag,
    authors: listOf(text),
    feedId: optional(text),
    deleted: flag,
  }),
  mergeRules,
);

function articleShape(itemId: string): Check {
  const id = exactly(itemId);
  return fields({
    row: fields({
      id,
      feedId: exactly(feedIdOf(itemId)),
      listId: optional(text),
      title: text,
      summary: text,
      author: optional(text),
      link: optional(webLink),
      thumbnail: optional(text),
      published: optional(number),
      firstSeen: number,
      time: number,
      position: number,
    }),
    body: fields({
      id,
      content: text,
      enclosures: listOf(fields({ url: webLink, type: optional(text), length: optional(anyNumber) })),
      entry: optional(fields({ fields: optional(mapOf(text)), subListTitle: optional(text) })),
    }),
    fullText: optional(fields({ id, content: text, language: optional(text) })),
    state: (state) => STATE(state) && fields({ id })(state),
    feedTitle: text,
    sighting: optional(fields({ id, key: text, link: text, title: text, date: text, content: text })),
  });
}

export const articles: RecordHandler = {
  allIds: keptArticleIds,
  async read(id) {
    const value = await readKeptArticle(id);
    return value && { id, value };
  },
  async merge(records) {
    for (const { id, value } of records) assertShape(value, articleShape(id));
    const kept = records.map(({ value }) => value as KeptArticle);
    await mergeItemStates(kept.map(({ state }) => state));
    await storeKeptArticles(kept);
  },
};
