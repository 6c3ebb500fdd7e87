import type { ParsedItem } from '../../formats/model';
import { withoutTrackingParameters } from '../../formats/tracking';
import { hash } from '../../store/ids';
import { itemPrefix } from '../../store/item-rows';
import type { Sighting } from '../../store/schema';

type Marks = Omit<Sighting, 'id'>;

export interface Identified {
  item: ParsedItem;
  /** The item's index in the feed. */
  position: number;
  sighting: Sighting;
  /** How the item looked last time, if it is known. */
  before: Sighting | undefined;
}

const EVIDENCE = ['link', 'title', 'date', 'content'] as const;

/** The same for an address that has moved to https, gained or lost `www.`, or carries a campaign tag. */
export function bareAddress(address: string): string {
  if (!/^https?:\/\//i.test(address)) return address;
  return withoutTrackingParameters(address)
    .replace(/^https?:\/\/(www\.)?/i, '')
    .replace(/\/$/, '');
}

function marksOf(item: ParsedItem): Marks {
  const mark = (text: string | null): string => (text ? hash(text) : '');
  const link = mark(item.link && bareAddress(item.link));
  const date = mark(item.published);
  const content = mark(item.content + item.enclosures.map(({ url }) => bareAddress(url)).join());
  // With neither a guid nor a link, all of a feed's items share one key and the evidence tells them apart.
  return {
    key: mark(item.id && bareAddress(item.id)) || link || hash(''),
    link,
    title: mark(item.title),
    date,
    content,
  };
}

/** Counts the marks that agree and that differ. A link that is also the key says nothing new. */
function compare(left: Marks, right: Marks): { same: number; different: number } {
  const telling = EVIDENCE.filter((name) => left[name] && right[name] && left[name] !== left.key);
  const same = telling.filter((name) => left[name] === right[name]).length;
  return { same, different: telling.length - same };
}

/** How surely two sightings under one key are one item. Negative when they are not. */
function likeness(seen: Marks, known: Marks, isKeyShared: boolean): number {
  const { same, different } = compare(seen, known);
  if (different === 0) return 100 + same;
  if (isKeyShared) return same >= different ? same - different : -1;
  // A key that has named one item so far is believed, unless everything else about the item has changed.
  const isGuid = seen.key !== seen.link;
  return same > 0 || different < (isGuid ? 3 : 2) ? 0 : -1;
}

function groupBy<Value>(values: Value[], keyOf: (value: Value) => string): Map<string, Value[]> {
  const groups = new Map<string, Value[]>();
  for (const value of values) {
    const group = groups.get(keyOf(value));
    if (group) group.push(value);
    else groups.set(keyOf(value), [value]);
  }
  return groups;
}

const signatureOf = (marks: Marks): string => [marks.key, ...EVIDENCE.map((name) => marks[name])].join();

/** Pairs each seen item with the known item that it is, the surest pairs first, using each known item once. */
function match(seen: Marks[], known: Sighting[], isShared: (key: string) => boolean): Map<Marks, Sighting> {
  const matches = new Map<Marks, Sighting>();
  const unclaimed = new Set(known);
  const pairUp = (
    keyOf: (marks: Marks) => string,
    score: (marks: Marks, other: Sighting) => number,
  ): void => {
    const candidates = groupBy([...unclaimed], keyOf);
    const pairs = seen
      .filter((marks) => !matches.has(marks) && keyOf(marks))
      .flatMap((marks) =>
        (candidates.get(keyOf(marks)) ?? [])
          .map((other) => ({ marks, other, score: score(marks, other) }))
          .filter((pair) => pair.score >= 0),
      );
    for (const { marks, other } of pairs.toSorted((left, right) => right.score - left.score)) {
      if (!matches.has(marks) && unclaimed.delete(other)) matches.set(marks, other);
    }
  };
  pairUp(signatureOf, () => 0);
  pairUp(
    ({ key }) => key,
    (marks, other) => likeness(marks, other, isShared(marks.key)),
  );
  // A site that has changed its software gives old items new guids.
  pairUp(
    ({ link, title }) => link && title && link + title,
    (marks, other) => (marks.date === other.date && (marks.date || marks.content === other.content) ? 0 : -1),
  );
  return matches;
}

/**
 * Gives each item of a feed its id: the one that it is already known by, or one derived from the item, so that
 * devices agree on it. An item that stands twice in the feed, alike in every way, comes out once.
 */
export function identify(feedId: string, items: ParsedItem[], known: Sighting[]): Identified[] {
  const marked = items.map((item, position) => ({ item, position, marks: marksOf(item) }));
  const distinct = [...groupBy(marked, ({ marks }) => signatureOf(marks)).values()].flatMap(
    (group) => group[0] ?? [],
  );
  const seen = distinct.map(({ marks }) => marks);
  const [seenByKey, knownByKey] = [seen, known].map((all) => groupBy<Marks>(all, ({ key }) => key));
  const isShared = (key: string): boolean =>
    key === hash('') || [seenByKey, knownByKey].some((groups) => (groups?.get(key)?.length ?? 0) > 1);
  const matches = match(seen, known, isShared);

  const taken = new Set(known.map(({ id }) => id));
  const newId = (marks: Marks): string => {
    let name = isShared(marks.key) ? hash(signatureOf({ ...marks, content: '' })) : marks.key;
    while (taken.has(itemPrefix(feedId) + name)) name = hash(name + signatureOf(marks));
    taken.add(itemPrefix(feedId) + name);
    return itemPrefix(feedId) + name;
  };
  return distinct.map(({ item, position, marks }) => {
    const before = matches.get(marks);
    return { item, position, before, sighting: { ...marks, id: before?.id ?? newId(marks) } };
  });
}

export function hasChanged({ sighting, before }: Identified): boolean {
  return !before || signatureOf(sighting) !== signatureOf(before);
}
