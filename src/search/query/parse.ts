import { fold } from '../../formats/fold';
import { STATE_NAMES, STATES, type StateName } from '../states';
import { tagTerm, type Phrase } from '../text/phrases';
import { termsIn } from '../text/words';

export const MAX_QUERY_LENGTH = 1000;

export type FilterName = 'tag' | 'feed' | 'is';

/** A word, a quoted phrase or a filter, as typed. */
export interface Part {
  filter: FilterName | undefined;
  value: string;
  /** It has both its quotation marks, so nothing more is to come. */
  isClosed: boolean;
  from: number;
  to: number;
}

/** A document must meet all of it, except that any one of the feeds will do. */
export interface Query {
  phrases: Phrase[];
  tags: Phrase[];
  feeds: string[];
  /** The sum of the `STATES` asked for. */
  state: number;
  /** What follows an `is:` that names no state. */
  unknownStates: string[];
}

/** Phone keyboards and other languages have marks of their own. */
const QUOTES = '"“”„«»＂「」';
const PART = new RegExp(
  `(?:(tag|feed|is)[:：])?(?:[${QUOTES}]([^${QUOTES}]*)([${QUOTES}])?|([^\\s${QUOTES}]*))`,
  'gi',
);

export function partsOf(text: string): Part[] {
  const found = [...text.slice(0, MAX_QUERY_LENGTH).matchAll(PART)].filter(([whole]) => whole);
  return found.map(({ 0: whole, 1: filter, 2: quoted, 3: closing, 4: bare, index }) => ({
    filter: filter?.toLowerCase() as FilterName | undefined,
    value: (quoted ?? bare ?? '').trim(),
    isClosed: Boolean(closing),
    from: index,
    to: index + whole.length,
  }));
}

/** How to type a filter. */
export function formatFilter(filter: FilterName, value: string): string {
  const plain = value.replace(new RegExp(`[${QUOTES}]`, 'g'), ' ').trim();
  return /\s/.test(plain) ? `${filter}:"${plain}"` : `${filter}:${plain}`;
}

/** A plural will do, and so will the start of a name. */
const statesNamed = (value: string): StateName[] =>
  STATE_NAMES.filter((name) => `${name}s`.startsWith(fold(value)));

export function parseQuery(text: string): Query {
  const query: Query = { phrases: [], tags: [], feeds: [], state: 0, unknownStates: [] };
  // A filter with no value yet is still being typed.
  for (const { filter, value, isClosed, to } of partsOf(text).filter((part) => part.value)) {
    if (filter === 'tag') {
      query.tags.push({ terms: [tagTerm(value.replace(/^#/, ''))], endsInPrefix: false });
    } else if (filter === 'feed') {
      query.feeds.push(value);
    } else if (filter === 'is') {
      const [name, rival] = statesNamed(value);
      const isBeingTyped = rival && to === text.length;
      if (name && !rival) query.state |= STATES[name];
      else if (!isBeingTyped) query.unknownStates.push(value);
    } else {
      const terms = termsIn(value);
      if (terms.length > 0) query.phrases.push({ terms, endsInPrefix: !isClosed });
    }
  }
  return query;
}

export function isEmpty({ phrases, tags, feeds, state, unknownStates }: Query): boolean {
  return state === 0 && [phrases, tags, feeds, unknownStates].every(({ length }) => length === 0);
}
