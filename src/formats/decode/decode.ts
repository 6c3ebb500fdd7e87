import { checkSize } from '../limits';
import type { Source } from '../model';
import { decodeAs, encodingNamed, NON_ASCII_RUNS, tally, WESTERN } from './codecs';
import { guessEncoding, looksLatin } from './guess';

const HEAD_BYTES = 8 * 1024;
const LETTERS_TO_OVERRULE_LABEL = 10;
const HTTP_LABEL = /charset\s*=\s*["']?([\w.:-]+)/i;
const XML_LABEL = /<\?xml[^>]*?encoding\s*=\s*["']?([\w.:-]+)/i;
const META_LABEL = /<meta[^<>]*?charset\s*=\s*["']?([\w.:-]+)/i;

const utf8 = new TextDecoder();

/** Labels are often wrong, so the bytes have the first word and the labels the second. */
export function decodeText({ bytes, contentType = '' }: Source): string {
  checkSize(bytes.length);
  const wide = wideEncoding(bytes);
  if (wide) return decodeAs(wide, bytes);

  const text = strictUtf8(bytes);
  // ISO-2022-JP stays within ASCII, so it passes for UTF-8.
  if (text?.includes('\u001b$B')) return decodeAs('iso-2022-jp', bytes);
  if (text !== null) return text;

  const labels = legacyLabels(bytes, contentType);
  const { good, bad } = tally(utf8.decode(bytes));
  if (good >= (labels.length > 0 ? 2 * bad : bad)) return decodeDamagedUtf8(bytes);

  for (const encoding of labels.filter((label) => label !== WESTERN)) {
    const labelled = decodeAs(encoding, bytes);
    const count = tally(labelled);
    if (count.bad * 20 <= count.good) return labelled;
  }
  // Servers and templates claim Latin-1 whatever they send, so that label yields to any other, and to evidence.
  if (labels.includes(WESTERN) && looksLatin(bytes, LETTERS_TO_OVERRULE_LABEL))
    return decodeAs(WESTERN, bytes);
  const guess = guessEncoding(bytes);
  return guess === WESTERN && good > 0 ? decodeDamagedUtf8(bytes) : decodeAs(guess, bytes);
}

function strictUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** UTF-16 and UTF-32 show in a byte-order mark, or in the zero bytes around the ASCII that opens a document. */
export function wideEncoding([a, b, c, d]: Uint8Array): string | null {
  if (a === 0 && b === 0 && (c === 0xfe || c === 0) && d) return 'utf-32be';
  if (a && (b === 0xfe || b === 0) && c === 0 && d === 0) return 'utf-32le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  return null;
}

function legacyLabels(bytes: Uint8Array, contentType: string): string[] {
  const head = utf8.decode(bytes.subarray(0, HEAD_BYTES));
  return [HTTP_LABEL.exec(contentType), XML_LABEL.exec(head) ?? META_LABEL.exec(head)]
    .flatMap((match) => (match?.[1] && encodingNamed(match[1])) ?? [])
    .filter((encoding) => !encoding.startsWith('utf-'));
}

/** Stray bytes in UTF-8 are nearly always Windows punctuation or accents that were pasted in. */
function decodeDamagedUtf8(bytes: Uint8Array): string {
  return decodeAs(WESTERN, bytes).replace(NON_ASCII_RUNS, (run, offset: number) => {
    const decoded = utf8.decode(bytes.subarray(offset, offset + run.length));
    return /^\ufffd+$/.test(decoded) && !run.startsWith('ï¿½') ? run : decoded;
  });
}
