import { md5 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { MAX_ATTACHMENT_BYTES } from '../../notes/limits';
import { fromBase64 } from '../bytes';
import { FormatError, type FormatProblem } from '../problem';
import { cleanText, type ParsedAttachment } from './model';

const ID_LENGTH = 20;
const TYPES_BY_EXTENSION: [RegExp, string][] = [
  [/\.jpe?g$/i, 'image/jpeg'],
  ...['png', 'gif', 'webp', 'avif', 'bmp'].map((kind): [RegExp, string] => [
    new RegExp(`\\.${kind}$`, 'i'),
    `image/${kind}`,
  ]),
  [/\.pdf$/i, 'application/pdf'],
];

export function tooLarge(name: string): FormatProblem {
  return { code: 'attachment-too-large', name, maxMegabytes: MAX_ATTACHMENT_BYTES / 1e6 };
}

/** Gathers a file's bytes as they arrive. Evernote refers to a file by its MD5, so that hash also makes its id. */
export class AttachmentBuilder {
  readonly #hash = md5.create();
  #chunks: Uint8Array<ArrayBuffer>[] = [];
  #size = 0;
  #base64 = '';
  #isDamaged = false;
  #digest: string | undefined;

  add(chunk: Uint8Array<ArrayBuffer>): this {
    this.#hash.update(chunk);
    this.#size += chunk.length;
    if (this.#size > MAX_ATTACHMENT_BYTES) this.#chunks = [];
    else this.#chunks.push(chunk);
    return this;
  }

  /** The text may be cut anywhere. */
  addBase64(text: string): this {
    const waiting = this.#base64 + text.replace(/&#\w+;|[\s=]+/g, '');
    const whole = waiting.length - (waiting.length % 4);
    this.#base64 = waiting.slice(whole);
    return this.#decode(waiting.slice(0, whole));
  }

  #decode(base64: string): this {
    try {
      this.add(fromBase64(base64));
    } catch {
      this.#isDamaged = true;
    }
    return this;
  }

  /** Nothing can be added once this has been read. */
  get digest(): string {
    return (this.#digest ??= bytesToHex(this.#decode(this.#base64).#hash.digest()));
  }

  finish(givenName: string, statedType = ''): ParsedAttachment {
    const { digest } = this;
    const stated = /^[\w.+-]+\/[\w.+-]+$/.test(statedType)
      ? statedType.toLowerCase().replace('/jpg', '/jpeg')
      : '';
    const name = cleanText(givenName).normalize() || stated.replace(/\/(\w+).*/, '.$1') || 'file';
    if (this.#size > MAX_ATTACHMENT_BYTES) throw new FormatError(tooLarge(name));
    if (this.#isDamaged) throw new FormatError({ code: 'attachment-missing', name });
    const type = TYPES_BY_EXTENSION.find(([extension]) => extension.test(name))?.[1] ?? stated;
    const id = bytesToHex(md5(utf8ToBytes(`${digest}\n${type}\n${name}`))).slice(0, ID_LENGTH);
    return { id, name, blob: new Blob(this.#chunks, { type }) };
  }
}

/** A note's attachments, and what went wrong with those that it must do without. */
export class Attached {
  readonly attachments: ParsedAttachment[] = [];
  readonly warnings: FormatProblem[] = [];

  take(builder: AttachmentBuilder, name: string, type?: string): ParsedAttachment | undefined {
    try {
      this.attachments.push(builder.finish(name, type));
      return this.attachments.at(-1);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.warnings.push(error.problem);
      return undefined;
    }
  }

  /** For a `data:` address in base 64. Any other gives nothing. */
  takeEmbedded(address: string): ParsedAttachment | undefined {
    const [head, type] = /^data:([^;,]*)[^,]*;base64,/i.exec(address) ?? [];
    return head
      ? this.take(new AttachmentBuilder().addBase64(address.slice(head.length)), '', type)
      : undefined;
  }

  miss(name: string): undefined {
    this.warnings.push({ code: 'attachment-missing', name });
  }
}
