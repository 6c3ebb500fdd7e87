import type { Segment } from '../../store/search-schema';
import type { Phrase } from '../text/phrases';
import { INITIAL_MARK, positionsOf } from './blocks';
import { endOf, fieldAt, fieldTable } from './fields';
import { lookUp, type TermRun } from './lookup';

/** What an occurrence counts for when the query has only the start of its word. */
const PREFIX_WEIGHT = 0.3;

/** By the position at which a phrase might start: how many of its terms have been seen in place. */
let progress = new Uint16Array();

/** Each letter typed changes one phrase of a query, and the counts of the others are still here. */
const REMEMBERED_PHRASES = 6;
const remembered = new WeakMap<Segment[], Map<string, Float32Array[]>>();

// The loops over positions run millions of times for a common word, so they are plain and have no callbacks.
function advance(seen: Uint16Array, positions: Uint32Array, offset: number): void {
  for (let index = 0; index < positions.length; index++) {
    const start = (positions[index] ?? 0) - offset;
    if (start >= 0 && seen[start] === offset) seen[start] = offset + 1;
  }
}

function followLeadingTerms(segment: Segment, leading: TermRun[][]): void {
  if (progress.length < endOf(segment)) progress = new Uint16Array(endOf(segment));
  progress.fill(0, 0, endOf(segment));
  leading.forEach((runs, offset) => {
    for (const { block, first, end } of runs)
      if (first < end) advance(progress, positionsOf(block, first), offset);
  });
}

function tally(
  counts: Float32Array,
  fields: Uint16Array,
  positions: Uint32Array,
  offset: number,
  weight: number,
): void {
  const seen = progress;
  for (let index = 0; index < positions.length; index++) {
    const position = positions[index] ?? 0;
    if (offset > 0 && (position < offset || seen[position - offset] !== offset)) continue;
    const field = fieldAt(fields, position);
    counts[field] = (counts[field] ?? 0) + weight;
  }
}

function countIn(segment: Segment, { terms }: Phrase, runsByTerm: TermRun[][]): Float32Array {
  const counts = new Float32Array(segment.documentIds.length * 2);
  if (!runsByTerm.every((runs) => runs.some(({ first, end }) => first < end))) return counts;
  const offset = terms.length - 1;
  if (offset > 0) followLeadingTerms(segment, runsByTerm.slice(0, offset));
  const fields = fieldTable(segment);
  for (const { block, first, end } of runsByTerm[offset] ?? []) {
    for (let index = first; index < end; index++) {
      const weight = block.terms[index] === terms[offset] ? 1 : PREFIX_WEIGHT;
      tally(counts, fields, positionsOf(block, index), offset, weight);
    }
  }
  return counts;
}

/** Added to one of a phrase's terms, this sorts just past all that must be read for it. */
function endingOf({ terms, endsInPrefix }: Phrase, index: number): string {
  if (!endsInPrefix || index < terms.length - 1) return '\0';
  return terms.join('').length === 1 ? `${INITIAL_MARK}\0` : '\uffff';
}

async function countAfresh(segments: Segment[], phrase: Phrase): Promise<Float32Array[]> {
  const found = await Promise.all(
    phrase.terms.map((term, index) => lookUp(segments, term, term + endingOf(phrase, index))),
  );
  return segments.map((segment, index) =>
    countIn(
      segment,
      phrase,
      found.map((bySegment) => bySegment[index] ?? []),
    ),
  );
}

/** For each segment, how often the phrase occurs in each of its fields. */
export async function countOccurrences(segments: Segment[], phrase: Phrase): Promise<Float32Array[]> {
  const key = JSON.stringify(phrase);
  const counts = remembered.get(segments)?.get(key) ?? (await countAfresh(segments, phrase));
  const others = [...(remembered.get(segments) ?? [])]
    .filter(([other]) => other !== key)
    .slice(1 - REMEMBERED_PHRASES);
  remembered.set(segments, new Map([...others, [key, counts]]));
  return counts;
}
