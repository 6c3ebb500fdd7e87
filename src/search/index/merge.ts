import { readBlocks } from '../../store/search-index';
import type { Segment } from '../../store/search-schema';
import { ERASED, isLive } from '../states';
import { SegmentBuilder } from './builder';
import { commit, currentCatalogue, throwIfDamaged } from './catalogue';
import { endOf, lengthOf, SEGMENT_POSITIONS } from './fields';

const FEWEST_TO_MERGE = 4;

function liveSize(segment: Segment): number {
  return segment.states.reduce(
    (sum, state, document) => (isLive(state) ? sum + lengthOf(segment, document) : sum),
    0,
  );
}

/**
 * A segment that is mostly struck out or holds an erased note, or else the smallest few. The largest of those must at
 * least double, which bounds how often any word is rewritten.
 */
function chooseToMerge(segments: Segment[]): Segment[] {
  const sized = segments.map((segment) => ({ segment, size: liveSize(segment) }));
  const spoilt = sized.find(
    ({ segment, size }) => size * 2 < endOf(segment) || segment.states.includes(ERASED),
  );
  if (spoilt) return [spoilt.segment];
  sized.sort((left, right) => left.size - right.size);
  let total = 0;
  let count = 0;
  for (const [index, { size }] of sized.entries()) {
    total += size;
    if (total <= SEGMENT_POSITIONS && total >= size * 2 && index + 1 >= FEWEST_TO_MERGE) count = index + 1;
  }
  return sized.slice(0, count).map(({ segment }) => segment);
}

/** Rewrites some segments as one. Resolves with false when none needs it. */
export async function mergeOnce(): Promise<boolean> {
  const catalogue = await currentCatalogue();
  const removed = chooseToMerge(catalogue.segments);
  if (removed.length === 0) return false;
  const blocks = await readBlocks(removed.map(({ id }) => ({ segmentId: id })));
  if (removed.some(({ blockStarts }, index) => blocks[index]?.length !== blockStarts.length)) {
    await throwIfDamaged(catalogue);
    return true;
  }
  const builder = new SegmentBuilder();
  removed.forEach((segment, index) => builder.addSegment(segment, blocks[index] ?? []));
  await commit(catalogue, { added: builder.finish(), removed });
  return true;
}
