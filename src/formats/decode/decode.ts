import { checkSize } from '../limits';
import type { Source } from '../model';
import { decodeAs, encodingNamed, NON_ASCII_RUNS, tally, WESTERN } from './codecs';
import { guessEncoding, looksLatin } from './guess';

const HEAD_BYTES = 8 * 1024;
const HTTP_LABEL = /charset\s*=\s*["']?([\w.:-]+)/i;
const XML_LABEL = /<\?xml[^>]*?encoding\s*=\s*["']?([\w.:-]+)/i;
const META_LABEL = /<meta[^<>]*?charset\s*=\s*["']?([\w.:-]+)/i;

const utf8 = new TextDecoder();

/** Labels are often wrong, so the bytes have the first word and the labels the second. */
export function decodeText({ bytes, contentType = '' }: Source): string {
  checkSize(bytes.length);
  const wide = wideEncoding(bytes);
  if (wide) return decodeAs(wide, bytes);

  const text = utf8.decode(bytes);
  if (!text.includes('\ufffd')) {
    // This encoding stays within ASCII, so it passes for UTF-8.
    const escaped = text.includes('\u001b$B') || text.includes('\u001b$@');
    return escaped ? decodeAs('iso-2022-jp', bytes) : text;
  }

  const labels = labelsOf(bytes, contentType);
  const legacyLabels = labels.filter((encoding) => !encoding.startsWith('utf-'));
  const { good, bad } = tally(decodeAs('utf-8', bytes));
  if (bad === 0 || good >= (legacyLabels.length > 0 ? 2 * bad : bad)) return decodeDamagedUtf8(bytes);

  for (const encoding of legacyLabels) {
    // Servers and templates claim Latin-1 by default, whatever they send.
    if (encoding === WESTERN && (legacyLabels.some((other) => other !== WESTERN) || !looksLatin(bytes)))
      continue;
    const labelled = decodeAs(encoding, bytes);
    const count = tally(labelled);
    if (count.bad * 20 <= count.good) return labelled;
  }
  const guess = guessEncoding(bytes);
  return guess === WESTERN && good > 0 ? decodeDamagedUtf8(bytes) : decodeAs(guess, bytes);
}

/** UTF-16 and UTF-32 show in a byte-order mark, or in the zero bytes around the ASCII that opens a document. */
function wideEncoding([a, b, c, d]: Uint8Array): string | null {
  if (a === 0 && b === 0 && (c === 0xfe || c === 0) && d) return 'utf-32be';
  if (a && (b === 0xfe || b === 0) && c === 0 && d === 0) return 'utf-32le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  return null;
}

function labelsOf(bytes: Uint8Array, contentType: string): string[] {
  const head = utf8.decode(bytes.subarray(0, HEAD_BYTES));
  return [HTTP_LABEL.exec(contentType), XML_LABEL.exec(head) ?? META_LABEL.exec(head)].flatMap(
    (match) => (match?.[1] && encodingNamed(match[1])) ?? [],
  );
}

/** Stray bytes in UTF-8 are nearly always Windows punctuation or accents that were pasted in. */
function decodeDamagedUtf8(bytes: Uint8Array): string {
  return decodeAs(WESTERN, bytes).replace(NON_ASCII_RUNS, (run, offset: number) => {
    const decoded = utf8.decode(bytes.subarray(offset, offset + run.length));
    return /^\ufffd+$/.test(decoded) && !run.startsWith('ï¿½') ? run : decoded;
  });
}
