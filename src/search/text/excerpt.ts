import { standsAt, type Phrase } from './phrases';
import { wordsIn } from './words';

/** Text in pieces, of which every second one is a match. */
export type Marked = string[];

interface Match {
  phrase: Phrase;
  from: number;
  to: number;
}

const EXCERPT_LENGTH = 180;
/** How much of an excerpt a phone's row is sure to show, and how much of that comes before the first match. */
const SEEN_LENGTH = 50;
const LEAD_LENGTH = 24;
/** Chinese, Japanese and Korean characters take twice the room. */
const WIDE = /[\u2e80-\ud7af]/;
/** A long text is read a stretch at a time, only as far as its first match. */
const STRETCH_LENGTH = 10_000;
const OVERLAP_LENGTH = 1500;

function matchesIn(text: string, phrases: Phrase[]): Match[] {
  const words = phrases.length > 0 ? wordsIn(text) : [];
  const matches: Match[] = [];
  words.forEach(({ from }, start) => {
    for (const phrase of phrases) {
      if (!standsAt(phrase, words, start)) continue;
      matches.push({ phrase, from, to: words[start + phrase.terms.length - 1]?.to ?? from });
    }
  });
  return matches;
}

/** The text from `start` to `end`, split at the matches. Those that touch or overlap become one. */
function split(text: string, matches: Match[], start: number, end: number): Marked {
  const cuts: number[] = [];
  for (const { from, to } of matches.filter((match) => match.to > start && match.from < end)) {
    const last = cuts.at(-1) ?? -1;
    if (from > last) cuts.push(Math.max(from, start), Math.min(to, end));
    else cuts[cuts.length - 1] = Math.max(last, Math.min(to, end));
  }
  return [start, ...cuts].map((from, index) => text.slice(from, cuts[index] ?? end));
}

export function highlight(text: string, phrases: Phrase[]): Marked {
  return split(text, matchesIn(text, phrases), 0, text.length);
}

/** The first match with the most of the query close behind it. */
function bestOf(matches: Match[]): Match | undefined {
  const company = matches.map(({ from }, index) => {
    const near = matches.slice(index, index + SEEN_LENGTH).filter((other) => other.from < from + SEEN_LENGTH);
    return new Set(near.map(({ phrase }) => phrase)).size;
  });
  return matches[company.indexOf(company.reduce((most, count) => Math.max(most, count), 0))];
}

/** Just past the first space within `reach` of `index`, or failing that, the edge of a character. */
function cutNear(text: string, index: number, reach: number): number {
  if (index <= 0) return 0;
  const space = text.slice(index, index + reach).indexOf(' ');
  if (space >= 0) return index + space + 1;
  return /[\udc00-\udfff]/.test(text.charAt(index)) ? index + 1 : index;
}

function startBefore(text: string, { from, to }: Match): number {
  const width = WIDE.test(text.slice(Math.max(0, from - LEAD_LENGTH), to)) ? 2 : 1;
  const lead = LEAD_LENGTH / width;
  return cutNear(text, Math.min(from - lead, text.length - SEEN_LENGTH / width), lead);
}

/** The part of a one-line text that best shows why it was found, or its opening if nothing in it matches. */
export function excerpt(text: string, phrases: Phrase[]): Marked {
  const cut = (index: number): number => cutNear(text, index, LEAD_LENGTH);
  for (let offset = 0; offset < text.length; offset = cut(offset + STRETCH_LENGTH)) {
    const matches = matchesIn(text.slice(offset, cut(offset + STRETCH_LENGTH + OVERLAP_LENGTH)), phrases).map(
      ({ phrase, from, to }) => ({ phrase, from: from + offset, to: to + offset }),
    );
    const best = bestOf(matches);
    if (!best) continue;
    const start = startBefore(text, best);
    const [lead, ...rest] = split(text, matches, start, cut(start + EXCERPT_LENGTH));
    return [`${start > 0 ? '…' : ''}${lead}`, ...rest];
  }
  return [text.slice(0, cut(EXCERPT_LENGTH))];
}
