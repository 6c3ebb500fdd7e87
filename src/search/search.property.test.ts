import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeSubscriptions } from '../store/feeds';
import { setItemState } from '../store/items';
import { discardIndex, updateIndex } from './index/update';
import { describeResults } from './query/describe';
import { addArticles, addFeed, editNote, find, startAfresh } from './test-support';

/** Each word as the naive scan knows it, and ways to spell it. The scan shares no code with the index. */
const SPELLINGS: Record<string, string[]> = {
  a: ['a', 'A', 'à'],
  an: ['an', 'ÅN'],
  ant: ['ant', 'Ａｎｔ'],
  antler: ['antler', 'ant\u00adler'],
  cafe: ['cafe', 'Café', 'CAFE\u0301'],
  strasse: ['Straße', 'STRASSE', 'STRAẞE'],
  sol: ['søl', 'Sol'],
  '42': ['42', '４２'],
  мир: ['мир', 'МИР'],
  東: ['東'],
  京: ['京'],
  ガ: ['ガ', 'ｶﾞ', 'カ\u3099'],
};
const isUnspaced = (word = '') => /[東京ガ]/.test(word);

const word = fc
  .constantFrom(...Object.keys(SPELLINGS))
  .chain((plain) => fc.constantFrom(...SPELLINGS[plain]!).map((spelling) => ({ plain, spelling })));
const words = (minLength: number, maxLength: number) =>
  fc
    .tuple(fc.array(word, { minLength, maxLength, size: 'max' }), fc.constantFrom(' ', ' – ', '\n'))
    .map(([list, gap]) => ({
      plain: list.map(({ plain }) => plain),
      typed: list
        .map(({ plain, spelling }, index) => (index === 0 || isUnspaced(plain) ? '' : gap) + spelling)
        .join(''),
    }));

const number = fc.nat(4);
const feed = fc.constantFrom('north', 'south');
const tag = fc.constantFrom('work', 'workshop', 'work/plans');
const text = { title: words(1, 3), body: words(0, 40) };
const kind = <Name extends string>(name: Name) => ({ kind: fc.constant(name) });
const action = fc.oneof(
  { weight: 4, arbitrary: fc.record({ ...kind('write'), number, ...text, tag: fc.option(tag) }) },
  { weight: 4, arbitrary: fc.record({ ...kind('arrive'), number, feed, ...text }) },
  fc.record({ ...kind('shelve'), number, as: fc.constantFrom('pinned', 'archived', 'trashed', 'erased') }),
  fc.record({
    ...kind('mark'),
    number,
    feed,
    as: fc.constantFrom('read', 'starred', 'muted'),
    to: fc.boolean(),
  }),
  fc.record({ ...kind('subscribe'), feed, to: fc.boolean() }),
  fc.record(kind('merge')),
  fc.record(kind('rebuild')),
);

const STATE_NAMES = 'note article read unread starred muted unsubscribed pinned archived trashed'.split(' ');
const condition = fc.oneof(
  { weight: 3, arbitrary: fc.record({ ...kind('prefix'), words: words(1, 1) }) },
  { weight: 3, arbitrary: fc.record({ ...kind('phrase'), words: words(1, 3) }) },
  fc.record({ ...kind('tag'), value: tag }),
  fc.record({ ...kind('is'), value: fc.constantFrom(...STATE_NAMES) }),
);
const query = fc.record({
  conditions: fc.array(condition, { minLength: 1, maxLength: 2 }),
  feed: fc.option(feed, { freq: 2 }),
});

type Drawn<Arbitrary> = Arbitrary extends fc.Arbitrary<infer Value> ? Value : never;
interface Thing {
  fields: string[][];
  tag?: string | null;
  feed?: string;
}

/** The library as plain values, changed in step with the store. */
class Model {
  things = new Map<string, Thing>();
  flags = new Set<string>();

  set(flag: string, isSet: boolean) {
    if (isSet) this.flags.add(flag);
    else this.flags.delete(flag);
  }

  async apply(step: Drawn<typeof action>) {
    const id = 'number' in step ? `${'feed' in step ? `${step.feed}-` : 'note'}${step.number}` : '';
    if (step.kind === 'write') {
      await editNote(id, (note) => {
        note.text = { title: step.title.typed, body: step.body.typed };
        note.tags.clear();
        if (step.tag) note.tags.set(step.tag, step.tag);
        note.restore();
      });
      this.things.set(id, { fields: [step.title.plain, step.body.plain], tag: step.tag });
      for (const flag of ['trashed', 'erased']) this.set(`${id} ${flag}`, false);
    } else if (step.kind === 'arrive') {
      await addArticles({ id, title: step.title.typed, html: `<p>${step.body.typed}</p>` });
      if (this.flags.has(`${step.feed} left`)) return;
      this.things.set(id, { fields: [step.title.plain, step.body.plain], feed: step.feed });
    } else if (step.kind === 'shelve' && this.things.has(id)) {
      const { as } = step;
      await editNote(id, (note) =>
        as === 'pinned' || as === 'archived'
          ? note.mark(as, true)
          : note.delete({ forGood: as === 'erased' }),
      );
      if (as === 'trashed') this.set(`${id} erased`, false);
      this.set(`${id} ${as}`, true);
    } else if (step.kind === 'mark') {
      await setItemState([id], { [step.as]: step.to });
      this.set(`${id} ${step.as}`, step.to);
    } else if (step.kind === 'subscribe') {
      await changeSubscriptions([[step.feed, { subscribed: step.to }]]);
      this.set(`${step.feed} left`, !step.to);
    } else if (step.kind === 'merge') {
      await updateIndex();
    } else if (step.kind === 'rebuild') {
      await discardIndex();
    }
  }

  is(id: string, state: string): boolean {
    const { feed } = this.things.get(id)!;
    const has = (flag: string) => this.flags.has(`${id} ${flag}`);
    const derived: Record<string, boolean> = {
      note: !feed,
      article: Boolean(feed),
      unread: Boolean(feed) && !has('read'),
      muted: has('muted') && !has('starred'),
      unsubscribed: this.flags.has(`${feed} left`) && !has('starred'),
      archived: has('archived') && !has('trashed'),
    };
    return derived[state] ?? has(state);
  }

  scan({ conditions, feed }: Drawn<typeof query>) {
    const hidden = ['trashed', 'muted', 'unsubscribed'];
    const asksForHidden = conditions.some((each) => each.kind === 'is' && hidden.includes(each.value));
    return [...this.things]
      .filter(
        ([id]) => !this.is(id, 'erased') && (asksForHidden || !hidden.some((state) => this.is(id, state))),
      )
      .filter(([, thing]) => !feed || thing.feed === feed)
      .filter(([id, { fields, tag }]) =>
        conditions.every((each) => {
          if (each.kind === 'is') return this.is(id, each.value);
          if (each.kind === 'tag') return `${tag}/`.startsWith(`${each.value}/`);
          const wanted = ` ${each.words.plain.join(' ')}${each.kind === 'phrase' ? ' ' : ''}`;
          return fields.some((field) => ` ${field.join(' ')} `.includes(wanted));
        }),
      )
      .map(([id]) => id);
  }
}

function typed({ conditions, feed }: Drawn<typeof query>) {
  const parts = conditions.map((each) => {
    if ('value' in each) return `${each.kind}:${each.value}`;
    return each.kind === 'phrase' ? `"${each.words.typed}"` : each.words.typed;
  });
  return [...parts, ...(feed ? [`feed:"The ${feed}"`] : [])].join(' ');
}

test('after any changes, a query finds just what a naive scan does, and marks it', async () => {
  const round = fc.record({
    actions: fc.array(action, { minLength: 1, maxLength: 5 }),
    queries: fc.array(query, { minLength: 3, maxLength: 6 }),
  });
  let resultCount = 0;
  const property = fc.asyncProperty(fc.array(round, { minLength: 5, maxLength: 12 }), async (rounds) => {
    startAfresh();
    for (const name of ['north', 'south']) await addFeed(name, `The ${name}`);
    const model = new Model();
    for (const { actions, queries } of rounds) {
      for (const step of actions) await model.apply(step);
      for (const each of queries) {
        const text = typed(each);
        const ids = await find(text);
        expect(ids.toSorted(), text).toEqual(model.scan(each).sort());
        expect(await find(text, 2), text).toEqual(ids.slice(0, 2));
        const hasWords = each.conditions.some((one) => 'words' in one);
        for (const { title, excerpt } of await describeResults({ text, ids })) {
          expect(title.length + excerpt.length > 2, text).toBe(hasWords);
        }
        resultCount += ids.length;
      }
    }
  });
  await fc.assert(property, { seed: 20_240_601, numRuns: 25 });
  expect(resultCount).toBeGreaterThan(300);
}, 180_000);
