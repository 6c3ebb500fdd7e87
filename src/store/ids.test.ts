import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hash, randomId } from './ids';

function fnv1a(text: string) {
  let state = 0xcbf29ce484222325n;
  for (let index = 0; index < text.length; index++) {
    state = BigInt.asUintN(64, (state ^ BigInt(text.charCodeAt(index))) * 0x100000001b3n);
  }
  return [state >> 32n, BigInt.asUintN(32, state)].map((half) => half.toString(32).padStart(7, '0')).join('');
}

test('hash is 64-bit FNV-1a, for any text', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(hash(text)).toBe(fnv1a(text));
    }),
    { seed: 1 },
  );
});

test('random ids differ and can stand in an address', () => {
  const ids = new Set(Array.from({ length: 1000 }, randomId));
  expect(ids.size).toBe(1000);
  for (const id of ids) expect(id).toMatch(/^[0-9a-v]{16}$/);
});
