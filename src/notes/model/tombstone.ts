// An erased note leaves its Yjs state vector behind. That says which edits the erasure knew of: a copy with
// no others is erased too, and a copy with any other brings the note back.
import * as Y from 'yjs';

export function isCovered(doc: Y.Doc, stateVector: Uint8Array): boolean {
  return covers(stateVector, Y.encodeStateVector(doc));
}

export function covers(stateVector: Uint8Array, other: Uint8Array): boolean {
  const clocks = Y.decodeStateVector(stateVector);
  return [...Y.decodeStateVector(other)].every(([client, clock]) => clock <= (clocks.get(client) ?? 0));
}

export function joinTombstones(tombstone: Uint8Array, earlier: Uint8Array | undefined): Uint8Array {
  const clocks = Y.decodeStateVector(tombstone);
  for (const [client, clock] of earlier ? Y.decodeStateVector(earlier) : []) {
    clocks.set(client, Math.max(clock, clocks.get(client) ?? 0));
  }
  return Y.encodeStateVector(clocks);
}
