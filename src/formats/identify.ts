import { decodeText } from './decode/decode';
import { unpack } from './decode/gzip';
import type { Source } from './model';
import type { FileKind } from './problem';

export interface Identified {
  /** `feed` means an XML feed. A JSON Feed is `json` until it has been parsed. */
  kind: FileKind;
  /** Empty for binary kinds. */
  text: string;
}

/** Matched against the first bytes in hexadecimal. */
const SIGNATURES: [RegExp, FileKind][] = [
  [/^255044462d/, 'pdf'],
  [/^(?:89504e47|ffd8ff|474946383[79]61|52494646.{8}57454250|.{8}66747970(?:61766966|68656963))/, 'image'],
  [/^(?:4944330|fff[23b]|4f67675300|664c6143|1a45dfa3|52494646|.{8}66747970)/, 'media'],
  [/^(?:504b0304|377abcaf|526172211a)/, 'archive'],
];

const COMMENT_OR_ROOT =
  /<!--[^]*?(?:-->|$)|<(?:[\w.-]+:)?(rss|feed|rdf|opml|html|head|body|svg|entry(?=\s[^<>]*\/Atom))(?=[\s/>])/gi;
const HTML_TAG = /<(?:!doctype html|(?:meta|div|p|h1|article|script|br)[\s/>])/i;
const SNIFFED_CHARACTERS = 64 * 1024;

/** Unpacks and decodes a source, and says from its content what it is. Content types are wrong too often. */
export function identify(source: Source): Identified {
  const bytes = unpack(source.bytes);
  const start = Array.from(bytes.subarray(0, 12), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const binaryKind = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (binaryKind) return { kind: binaryKind, text: '' };

  const text = decodeText({ ...source, bytes });
  return { kind: kindOfText(text.trimStart().slice(0, SNIFFED_CHARACTERS)), text };
}

function kindOfText(head: string): FileKind {
  if (head === '') return 'empty';
  if (/^(?:\{\s*["}]|\[\s*[{["\]])/.test(head)) return 'json';
  // Whatever comes before the root is skipped: servers print warnings there.
  for (const [, root] of head.matchAll(COMMENT_OR_ROOT)) {
    if (root) return kindOfRoot(root.toLowerCase(), head);
  }
  if (head.includes('\0')) return 'binary';
  if (!head.startsWith('<')) return 'text';
  return HTML_TAG.test(head) ? 'web-page' : 'xml';
}

function kindOfRoot(root: string, head: string): FileKind {
  if (root === 'opml') return 'opml';
  if (root === 'svg') return HTML_TAG.test(head) ? 'web-page' : 'image';
  return ['html', 'head', 'body'].includes(root) ? 'web-page' : 'feed';
}
