/** 80 random bits. `randomUUID` is missing outside secure contexts; `getRandomValues` is not. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => (byte % 32).toString(32)).join('');
}

const FNV_PRIME_LOW = 0x1b3;

/**
 * The 64-bit FNV-1a hash of a string's UTF-16 code units, as 14 base-32 digits. Stored ids are made of it, so
 * it must never change. Web Crypto would not do: it cannot be awaited inside a transaction.
 */
export function hash(text: string): string {
  let high = 0xcbf29ce4;
  let low = 0x84222325;
  for (let index = 0; index < text.length; index++) {
    low = (low ^ text.charCodeAt(index)) >>> 0;
    // The prime is 2^40 + 0x1b3.
    const product = low * FNV_PRIME_LOW;
    high = (Math.imul(high, FNV_PRIME_LOW) + (low << 8) + Math.floor(product / 2 ** 32)) >>> 0;
    low = product >>> 0;
  }
  return high.toString(32).padStart(7, '0') + low.toString(32).padStart(7, '0');
}

/** Every string key that starts with `prefix`. */
export function startingWith(prefix: string): IDBKeyRange {
  return IDBKeyRange.bound(prefix, `${prefix}\uffff`);
}
