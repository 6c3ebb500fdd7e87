import { fromBase64, joinBytes, toBase64, toUtf8 } from '../formats/bytes';
import { readFrames, writeFrames, type Framed } from '../formats/frames';

const SECRET_BYTES = 32;
const NONCE_BYTES = 12;
/** The first byte of every sealed record, which says how the rest is made. */
const SEAL_VERSION = 1;

function toBase64Url(bytes: Uint8Array): string {
  return toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return fromBase64(text.replaceAll('-', '+').replaceAll('_', '/'));
}

export const newSecret = (): string => toBase64Url(crypto.getRandomValues(new Uint8Array(SECRET_BYTES)));

/** Three keys derived from the secret apart from each other. Only the token ever leaves the device. */
export class VaultKeys {
  readonly token: string;
  readonly #encryption: CryptoKey;
  readonly #naming: CryptoKey;

  static async derive(secret: string): Promise<VaultKeys> {
    const { subtle } = crypto;
    const source = await subtle.importKey('raw', fromBase64Url(secret), 'HKDF', false, [
      'deriveBits',
      'deriveKey',
    ]);
    const purpose = (name: string): HkdfParams => ({
      name: 'HKDF',
      hash: 'SHA-256',
      salt: new Uint8Array(),
      info: toUtf8(`commonplace sync v1 ${name}`),
    });
    const [token, encryption, naming] = await Promise.all([
      subtle.deriveBits(purpose('token'), source, 256),
      subtle.deriveKey(purpose('encryption'), source, { name: 'AES-GCM', length: 256 }, false, [
        'encrypt',
        'decrypt',
      ]),
      subtle.deriveKey(purpose('naming'), source, { name: 'HMAC', hash: 'SHA-256', length: 256 }, false, [
        'sign',
      ]),
    ]);
    return new VaultKeys(toBase64Url(new Uint8Array(token)), encryption, naming);
  }

  private constructor(token: string, encryption: CryptoKey, naming: CryptoKey) {
    this.token = token;
    this.#encryption = encryption;
    this.#naming = naming;
  }

  /** The server's name for a record. Our own ids would tell it what kind a record is, and which feed an item is from. */
  async opaqueId(kind: string, id: string): Promise<string> {
    return toBase64Url(
      new Uint8Array(await crypto.subtle.sign('HMAC', this.#naming, toUtf8(`${kind}:${id}`)), 0, 16),
    );
  }

  /** The record's id is authenticated with it, so that it cannot be passed off as another. */
  async seal(opaqueId: string, head: unknown, bodies: Uint8Array[]): Promise<Uint8Array> {
    const iv = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
    const algorithm = { name: 'AES-GCM', iv, additionalData: toUtf8(opaqueId) };
    const cipher = await crypto.subtle.encrypt(algorithm, this.#encryption, writeFrames(head, bodies));
    return joinBytes([Uint8Array.of(SEAL_VERSION), iv, new Uint8Array(cipher)]);
  }

  /** Rejects when the record has been damaged, moved or sealed with another key. */
  async open(opaqueId: string, sealed: Uint8Array<ArrayBuffer>): Promise<Framed> {
    if (sealed[0] !== SEAL_VERSION) throw new RangeError('The record is sealed in an unknown way.');
    const algorithm = {
      name: 'AES-GCM',
      iv: sealed.subarray(1, 1 + NONCE_BYTES),
      additionalData: toUtf8(opaqueId),
    };
    return readFrames(
      new Uint8Array(
        await crypto.subtle.decrypt(algorithm, this.#encryption, sealed.subarray(1 + NONCE_BYTES)),
      ),
    );
  }
}
