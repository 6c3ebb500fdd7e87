import type { ParsedItem } from '../../formats/model';
import { withoutTrackingParameters } from '../../formats/tracking';
import { hash } from '../../store/ids';
import type { Sighting } from '../../store/schema';

/** Hashes of what an item shows of itself. One is empty when the item lacks that part. */
export type Marks = Omit<Sighting, 'id'>;

const EVIDENCE = ['link', 'title', 'date', 'content'] as const;
export type Evidence = (typeof EVIDENCE)[number];

/** With neither a guid nor a link, all of a feed's items share this key and the evidence tells them apart. */
export const NO_KEY = hash('');

/** The same for an address that has moved to https, gained or lost `www.`, or carries a campaign tag. */
export function bareAddress(address: string): string {
  if (!/^https?:\/\//i.test(address)) return address;
  return withoutTrackingParameters(address)
    .replace(/^https?:\/\/(www\.)?/i, '')
    .replace(/\/(?=[?#]|$)/, '');
}

export function marksOf(item: ParsedItem): Marks {
  const mark = (text: string | null): string => (text ? hash(text) : '');
  const link = mark(item.link && bareAddress(item.link));
  return {
    key: mark(item.id && bareAddress(item.id)) || link || NO_KEY,
    link,
    title: mark(item.title),
    date: mark(item.published),
    content: mark(item.content + item.enclosures.map(({ url }) => bareAddress(url)).join()),
  };
}

export const evidenceOf = (marks: Marks): string => EVIDENCE.map((name) => marks[name]).join();
export const signatureOf = (marks: Marks): string => `${marks.key},${evidenceOf(marks)}`;

/** The marks that both have, and that disagree. */
export function differences(left: Marks, right: Marks): Evidence[] {
  return EVIDENCE.filter((name) => left[name] && right[name] && left[name] !== right[name]);
}

/** The values that alone have their name, by name. An empty name counts for nothing. */
export function loners<Value>(values: Value[], nameOf: (value: Value) => string): Map<string, Value> {
  const found = new Map<string, Value>();
  const repeated = new Set(['']);
  for (const value of values) {
    const name = nameOf(value);
    if (found.delete(name)) repeated.add(name);
    else if (!repeated.has(name)) found.set(name, value);
  }
  return found;
}
