// How positions are stored: each as its distance from the one before, seven bits to a byte.
import type { Block } from '../../store/search-schema';

/** Small enough that a rare word costs one short read of each segment. */
const BLOCK_BYTES = 16_000;
const BYTES_PER_END = 4;
const MORE_BYTES = 0x80;

/**
 * A letter and this mark make a term that stands for the first longer word with that initial in each field. It sorts
 * straight after the letter alone, and spares the first letter of a query from reading up to a sixth of the index.
 */
export const INITIAL_MARK = '\u0001';

export interface OpenBlock extends Omit<Block, 'terms'> {
  terms: string[];
}

export const openBlock = (block: Block): OpenBlock => ({ ...block, terms: block.terms.split('\n') });

export const sizeOf = ({ terms, ends, positions }: Block): number =>
  terms.length + ends.byteLength + positions.byteLength;

function encode(positions: number[], bytes: number[]): void {
  let previous = 0;
  for (const position of positions) {
    let distance = position - previous;
    for (; distance >= MORE_BYTES; distance >>>= 7) bytes.push((distance & 0x7f) | MORE_BYTES);
    bytes.push(distance);
    previous = position;
  }
}

/** Each term's positions must ascend. */
export function packBlocks(positionsByTerm: Map<string, number[]>): Block[] {
  const blocks: Block[] = [];
  const waiting = [...positionsByTerm.keys()].sort().reverse();
  while (waiting.length > 0) {
    const terms: string[] = [];
    const ends: number[] = [];
    const bytes: number[] = [];
    for (let overhead = 0; waiting.length > 0 && bytes.length + overhead < BLOCK_BYTES;) {
      const term = waiting.pop() ?? '';
      encode(positionsByTerm.get(term) ?? [], bytes);
      terms.push(term);
      ends.push(bytes.length);
      overhead += term.length + BYTES_PER_END;
    }
    blocks.push({ terms: terms.join('\n'), ends: new Uint32Array(ends), positions: new Uint8Array(bytes) });
  }
  return blocks;
}

let decoded = new Uint32Array();

/** A term's positions. The array is overwritten by the next call. */
export function positionsOf({ ends, positions }: OpenBlock, termIndex: number): Uint32Array {
  const start = termIndex > 0 ? (ends[termIndex - 1] ?? 0) : 0;
  const end = ends[termIndex] ?? 0;
  if (decoded.length < end - start) decoded = new Uint32Array(2 * (end - start));
  const found = decoded;
  let count = 0;
  let position = 0;
  let shift = 0;
  for (let index = start; index < end; index++) {
    const byte = positions[index] ?? 0;
    position += (byte & 0x7f) << shift;
    if (byte >= MORE_BYTES) {
      shift += 7;
    } else {
      shift = 0;
      found[count++] = position;
    }
  }
  return found.subarray(0, count);
}
