import type { Segment } from '../../store/search-schema';
import type { Phrase } from '../text/phrases';
import { forEachPosition, INITIAL_MARK } from './blocks';
import { endOf, fieldAt, fieldTable } from './fields';
import { lookUp, type TermRun } from './lookup';

/** What an occurrence counts for when the query has only the start of its word. */
const PREFIX_WEIGHT = 0.3;

/** By the position at which a phrase might start: how many of its terms have been seen in place. */
let progress = new Uint16Array();

function followLeadingTerms(segment: Segment, leading: TermRun[][]): void {
  if (progress.length < endOf(segment)) progress = new Uint16Array(endOf(segment));
  progress.fill(0, 0, endOf(segment));
  leading.forEach((runs, offset) => {
    const advance = (position: number): void => {
      if (progress[position - offset] === offset) progress[position - offset] = offset + 1;
    };
    for (const { block, first, end } of runs) if (first < end) forEachPosition(block, first, advance);
  });
}

function countIn(segment: Segment, { terms }: Phrase, runsByTerm: TermRun[][]): Float32Array {
  const counts = new Float32Array(segment.documentIds.length * 2);
  if (!runsByTerm.every((runs) => runs.some(({ first, end }) => first < end))) return counts;
  const offset = terms.length - 1;
  if (offset > 0) followLeadingTerms(segment, runsByTerm.slice(0, offset));
  const fields = fieldTable(segment);
  let weight = 1;
  const count = (position: number): void => {
    if (offset > 0 && progress[position - offset] !== offset) return;
    const field = fieldAt(fields, position);
    counts[field] = (counts[field] ?? 0) + weight;
  };
  for (const { block, first, end } of runsByTerm[offset] ?? []) {
    for (let index = first; index < end; index++) {
      weight = block.terms[index] === terms[offset] ? 1 : PREFIX_WEIGHT;
      forEachPosition(block, index, count);
    }
  }
  return counts;
}

/** Added to one of a phrase's terms, this sorts just past all that must be read for it. */
function endingOf({ terms, endsInPrefix }: Phrase, index: number): string {
  if (!endsInPrefix || index < terms.length - 1) return '\0';
  return terms.join('').length === 1 ? `${INITIAL_MARK}\0` : '\uffff';
}

/** For each segment, how often the phrase occurs in each of its fields. */
export async function countOccurrences(segments: Segment[], phrase: Phrase): Promise<Float32Array[]> {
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
