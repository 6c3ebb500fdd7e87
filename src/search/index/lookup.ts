import type { Segment } from '../../store/search-schema';
import { blocksOf } from './block-cache';
import type { OpenBlock } from './blocks';

/** The terms of a block from the index `first` up to `end`. */
export interface TermRun {
  block: OpenBlock;
  first: number;
  end: number;
}

/** How many of the sorted terms come before `term`. */
function countBefore(terms: string[], term: string): number {
  let low = 0;
  let high = terms.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((terms[middle] ?? '') < term) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For each segment, where it has the terms from `term` up to `past`. */
export async function lookUp(segments: Segment[], term: string, past: string): Promise<TermRun[][]> {
  const spans = segments.map(({ id, blockStarts }) => ({
    segmentId: id,
    first: Math.max(0, countBefore(blockStarts, `${term}\0`) - 1),
    last: countBefore(blockStarts, past) - 1,
  }));
  return (await blocksOf(spans)).map((blocks) =>
    blocks.map((block) => ({
      block,
      first: countBefore(block.terms, term),
      end: countBefore(block.terms, past),
    })),
  );
}
