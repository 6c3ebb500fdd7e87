// Which of a feed's items have been seen before. Every step pairs items by something that exactly one item in
// the feed and one known item have, so the work is linear and the feed's order does not matter.
import type { Sighting } from '../../store/schema';
import { differences, evidenceOf, loners, NO_KEY, signatureOf, type Evidence, type Marks } from './marks';

export interface Seen extends Marks {
  hasGuid: boolean;
}

interface Step {
  /** What the two must share. Empty for an item that the step does not apply to. */
  anchorOf: (marks: Marks) => string;
  accepts: (seen: Seen, known: Marks, isKeyTelling: boolean) => boolean;
}

/** Items that share `names` are one, if no more than `tolerated` other marks differ. */
function sharing(names: ('key' | Evidence)[], tolerated: number): Step {
  return {
    anchorOf: (marks) => (names.every((name) => marks[name]) ? names.map((name) => marks[name]).join() : ''),
    accepts: (seen, known) => differences(seen, known).length <= tolerated,
  };
}

/** A key that has named one item so far is believed, unless all else says that it was used again. */
function isEdit(seen: Seen, known: Marks, isKeyTelling: boolean): boolean {
  const changed = differences(seen, known);
  const isAnotherIssue = (['link', 'date', 'content'] as const).every((name) => changed.includes(name));
  if (isAnotherIssue) return false;
  const isRewritten = changed.includes('title') && (changed.includes('content') || !seen.content);
  if (!isRewritten || (seen.date && seen.date === known.date)) return true;
  if (seen.hasGuid && seen.link) return !changed.includes('link');
  return (seen.hasGuid || isKeyTelling) && !changed.includes('date');
}

/** The surest come first. */
const STEPS: Step[] = [
  { anchorOf: signatureOf, accepts: () => true },
  // Guids that are random, or that number the items from the top.
  { anchorOf: (marks) => (marks.link || marks.date ? evidenceOf(marks) : ''), accepts: () => true },
  { anchorOf: ({ key }) => (key === NO_KEY ? '' : key), accepts: isEdit },
  // An edit to one of several items under one key.
  sharing(['key', 'content'], 2),
  sharing(['key', 'title', 'date'], 2),
  {
    // A link that is also the key has had its say.
    anchorOf: ({ key, link }) => (link && link !== key ? key + link : ''),
    accepts: sharing([], 2).accepts,
  },
  sharing(['key', 'title'], 1),
  sharing(['key', 'date'], 1),
  // A site that has changed its software or its name, or a link that is made of an edited title.
  sharing(['date', 'content'], 2),
  sharing(['title', 'date'], 1),
  sharing(['link', 'title', 'content'], 0),
];

/** Pairs each seen item that is known with its last sighting. */
export function match(seen: Seen[], known: Sighting[]): Map<Seen, Sighting> {
  const matches = new Map<Seen, Sighting>();
  const claimed = new Set<Sighting>();
  // With a single key in the feed, nothing shows that a link belongs to an item and not to the site.
  const isKeyTelling = new Set(seen.map(({ key }) => key)).size > 1;
  for (const { anchorOf, accepts } of STEPS) {
    if (matches.size === Math.min(seen.length, known.length)) break;
    const candidates = loners(known, anchorOf);
    for (const [anchor, item] of loners(seen, anchorOf)) {
      const other = candidates.get(anchor);
      if (!other || claimed.has(other) || matches.has(item) || !accepts(item, other, isKeyTelling)) continue;
      matches.set(item, other);
      claimed.add(other);
    }
  }
  return matches;
}
