// A JSON head followed by any number of binary bodies, each of them after its length as a big-endian uint32.
import { fromUtf8, toUtf8 } from './bytes';

export interface Framed<Head = unknown> {
  head: Head;
  bodies: Uint8Array<ArrayBuffer>[];
}

const LENGTH_BYTES = 4;

export function writeFrames(head: unknown, bodies: Uint8Array[] = []): Uint8Array<ArrayBuffer> {
  const frames = [toUtf8(JSON.stringify(head)), ...bodies];
  const bytes = new Uint8Array(frames.reduce((sum, frame) => sum + LENGTH_BYTES + frame.length, 0));
  const view = new DataView(bytes.buffer);
  let offset = 0;
  for (const frame of frames) {
    view.setUint32(offset, frame.length);
    bytes.set(frame, offset + LENGTH_BYTES);
    offset += LENGTH_BYTES + frame.length;
  }
  return bytes;
}

/** The bodies are views into `bytes`. Throws when the frames are cut off, too many, or the head is not JSON. */
export function readFrames(bytes: Uint8Array<ArrayBuffer>, maxBodies = Infinity): Framed {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const frames: Uint8Array<ArrayBuffer>[] = [];
  for (let offset = 0; offset < bytes.length;) {
    const start = offset + LENGTH_BYTES;
    offset = start <= bytes.length ? start + view.getUint32(offset) : Infinity;
    if (offset > bytes.length) throw new RangeError('The frames are cut off.');
    if (frames.length > maxBodies) throw new RangeError(`There are more than ${maxBodies} bodies.`);
    frames.push(bytes.subarray(start, offset));
  }
  const [head, ...bodies] = frames;
  return { head: JSON.parse(fromUtf8(head)) as unknown, bodies };
}
