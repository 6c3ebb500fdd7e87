import { readBlocks } from '../../store/search-index';
import type { Block, Segment } from '../../store/search-schema';
import { openBlock, sizeOf, type OpenBlock } from './blocks';

/** Room for the index of about 60,000 notes and articles. */
const CACHE_BYTES = 48_000_000;
/** Few enough that a query's own reads never wait long. */
const BLOCKS_PER_PRELOAD = 12;

interface Entry {
  block: Block;
  /** Made on first use, since the terms take far more room once they are apart. */
  opened?: OpenBlock;
}

/** A segment's blocks from `first` to `last`. */
interface Span {
  segmentId: string;
  first: number;
  last: number;
}

/** Least recently used first. A block never changes, so nothing here can go stale. */
const cache = new Map<string, Entry>();
let cachedBytes = 0;

export class MissingBlocks extends Error {}

function keysOf({ segmentId, first, last }: Span): string[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => `${segmentId} ${first + offset}`);
}

function keep(key: string, entry: Entry): Entry {
  if (!cache.delete(key)) cachedBytes += sizeOf(entry.block);
  cache.set(key, entry);
  for (const [oldest, { block }] of cache) {
    if (cachedBytes <= CACHE_BYTES) break;
    cache.delete(oldest);
    cachedBytes -= sizeOf(block);
  }
  return entry;
}

function recall(span: Span): Entry[] | undefined {
  const keys = keysOf(span);
  if (!keys.every((key) => cache.has(key))) return undefined;
  return keys.flatMap((key) => {
    const entry = cache.get(key);
    return entry ? keep(key, entry) : [];
  });
}

async function entriesOf(spans: Span[]): Promise<Entry[][]> {
  const found = new Map(spans.map((span) => [span, recall(span)]));
  const missing = spans.filter((span) => !found.get(span));
  const read = missing.length > 0 ? await readBlocks(missing) : [];
  missing.forEach((span, index) => {
    const entries = keysOf(span).map((key, offset) => {
      const block = read[index]?.[offset];
      if (!block) throw new MissingBlocks();
      return keep(key, cache.get(key) ?? { block });
    });
    found.set(span, entries);
  });
  return spans.map((span) => found.get(span) ?? []);
}

export async function blocksOf(spans: Span[]): Promise<OpenBlock[][]> {
  const found = await entriesOf(spans);
  return found.map((entries) => entries.map((entry) => (entry.opened ??= openBlock(entry.block))));
}

/** Reads the index into memory, as far as it fits, so that no later letter waits for the disk. */
export async function preload(segments: Segment[], signal: AbortSignal): Promise<void> {
  for (const { id, blockStarts } of segments) {
    for (let first = 0; first < blockStarts.length; first += BLOCKS_PER_PRELOAD) {
      if (signal.aborted || cachedBytes > CACHE_BYTES * 0.9) return;
      const last = Math.min(first + BLOCKS_PER_PRELOAD, blockStarts.length) - 1;
      await entriesOf([{ segmentId: id, first, last }]);
    }
  }
}
