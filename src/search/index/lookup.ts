import { readBlocks } from '../../store/search-index';
import type { Segment } from '../../store/search-schema';
import { openBlock, sizeOf, type OpenBlock } from './blocks';

/** Each letter typed narrows the last look-up, so the blocks that it needs are nearly always here. */
const CACHE_BYTES = 16_000_000;
/** Least recently used first. A block never changes, so nothing here can go stale. */
const cache = new Map<string, { block: OpenBlock; bytes: number }>();
let cachedBytes = 0;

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

function keep(key: string, block: OpenBlock, bytes: number): OpenBlock {
  cachedBytes += bytes - (cache.get(key)?.bytes ?? 0);
  cache.delete(key);
  cache.set(key, { block, bytes });
  for (const [oldest, entry] of cache) {
    if (cachedBytes <= CACHE_BYTES) break;
    cache.delete(oldest);
    cachedBytes -= entry.bytes;
  }
  return block;
}

interface Span {
  segmentId: string;
  first: number;
  last: number;
}

const keyOf = ({ segmentId, first }: Span, offset: number): string => `${segmentId} ${first + offset}`;

function recall(span: Span): OpenBlock[] | undefined {
  const blocks: OpenBlock[] = [];
  for (let offset = 0; offset <= span.last - span.first; offset++) {
    const entry = cache.get(keyOf(span, offset));
    if (!entry) return undefined;
    blocks.push(keep(keyOf(span, offset), entry.block, entry.bytes));
  }
  return blocks;
}

export class MissingBlocks extends Error {}

async function blocksOf(spans: Span[]): Promise<OpenBlock[][]> {
  const found = new Map(spans.map((span) => [span, recall(span)]));
  const missing = spans.filter((span) => !found.get(span));
  const read = missing.length > 0 ? await readBlocks(missing) : [];
  missing.forEach((span, index) => {
    const blocks = read[index] ?? [];
    if (blocks.length <= span.last - span.first) throw new MissingBlocks();
    found.set(
      span,
      blocks.map((block, offset) => keep(keyOf(span, offset), openBlock(block), sizeOf(block))),
    );
  });
  return spans.map((span) => found.get(span) ?? []);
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
