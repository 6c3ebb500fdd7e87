import { Inflate } from 'fflate';
import { readBytes, type InputFile } from '../archive/file';
import { DEFLATED, LOCAL_HEADER_BYTES } from '../archive/layout';
import { wideEncoding } from '../decode/decode';
import { encodingNamed } from '../decode/codecs';
import { unpack } from '../decode/gzip';
import { identify } from '../identify';
import { checkSize } from '../limits';
import { listXmlIn } from '../list/root';
import { FormatError, type FileKind } from '../problem';

export type Sniffed =
  | { kind: 'zip' | 'backup' }
  | { kind: 'enex'; pieces: AsyncIterable<string> | string[] }
  | { kind: FileKind; text: string };

/** Enough to say what a file is. Most notes fit in it whole. */
export const HEAD_BYTES = 64 * 1024;
/** An Evernote export up to this size is decoded whole, which lets its encoding be guessed from all of it. */
const STREAM_FROM_BYTES = 4 * 1024 * 1024;
const ZIP_SIGNATURES = ['PK\x03\x04', 'PK\x05\x06'];
const DOCUMENT = /^\s*(?:<!--[^]*?-->\s*)?<(?:\?xml|!doctype|html|head|body|svg|meta)/i;

const ascii = (bytes: Uint8Array, start: number, end: number): string =>
  String.fromCharCode(...bytes.subarray(start, end));

/** A backup's first entry says what it is, so it is known even when the zip has lost its end. */
function isBackup(head: Uint8Array): boolean {
  const short = (at: number): number => (head[at] ?? 0) + 256 * (head[at + 1] ?? 0);
  let opening = head.subarray(LOCAL_HEADER_BYTES + short(26) + short(28)).subarray(0, 512);
  try {
    if (short(8) === DEFLATED) new Inflate((chunk) => (opening = chunk)).push(opening);
  } catch {
    return false;
  }
  return ascii(opening, 0, 40).startsWith('{"format":"commonplace-backup"');
}

async function* streamText(file: InputFile, head: Uint8Array): AsyncGenerator<string> {
  const declared = encodingNamed(/encoding=["']([\w-]+)/.exec(ascii(head, 0, 200))?.[1] ?? 'utf-8');
  const decoder = new TextDecoder(
    wideEncoding(head) ?? (declared?.startsWith('utf-') ? null : declared) ?? 'utf-8',
  );
  for await (const chunk of file.chunks()) yield decoder.decode(chunk, { stream: true });
}

function hasEnexRoot(text: string): boolean {
  const opening = text.trimStart().slice(0, HEAD_BYTES);
  return (
    opening.startsWith('<') &&
    /^\s*<en-export[\s>/]/i.test(opening.replace(/<!--[^]*?(?:-->|$)|<[?!][^<>]*>?|\]>/g, ''))
  );
}

/** A note may start with brackets or quote some markup, and is still text. */
function kindAsNotes(kind: FileKind, text: string): FileKind {
  const isMarkup = /^\s*</.test(text);
  if (kind === 'json') return /^\s*(?:\[\s*)?\{\s*"/.test(text) || /^[\s[\]{}]*$/.test(text) ? kind : 'text';
  if (kind === 'feed' || kind === 'opml') {
    const followsServerWarning = /^(?!---)[^`]*?<(?:\?xml|(?:rss|feed|opml)(?:\s+\w+[:=]|>\s*<))/.test(text);
    return isMarkup || followsServerWarning ? kind : 'text';
  }
  if (kind === 'xml') return DOCUMENT.test(text) || /(?:<\/[\w:.-]+|\/)>\s*$/.test(text) ? kind : 'text';
  // A record may have a field named `body`, or markup in one.
  if (kind === 'web-page' && /^\s*<\?xml/.test(text) && listXmlIn(text)) return 'xml';
  if (text && (kind === 'web-page' || kind === 'image'))
    return DOCUMENT.test(text) || (isMarkup && /<\/\w+>\s*$/.test(text)) ? kind : 'text';
  // Text has next to no control characters, but for a terminal's colour codes.
  const controls = text.slice(0, 2000).match(/[^\P{Cc}\s](?!\[)/gu)?.length ?? 0;
  return kind === 'text' && controls > 2 + Math.min(text.length, 2000) / 50 ? 'binary' : kind;
}

/** Says from its content what a file is. `head` is its first bytes. */
export async function sniff(file: InputFile, head: Uint8Array): Promise<Sniffed> {
  if (ZIP_SIGNATURES.includes(ascii(head, 0, 4))) return { kind: isBackup(head) ? 'backup' : 'zip' };
  if (ascii(unpack(head.subarray(0, 1024)), 257, 262) === 'ustar')
    throw new FormatError({ code: 'other-archive' });

  let found = identify({ bytes: head });
  const isEnex = hasEnexRoot(found.text);
  if (found.kind === 'archive') throw new FormatError({ code: 'other-archive' });
  if (isEnex && file.size > STREAM_FROM_BYTES && head[0] !== 0x1f)
    return { kind: 'enex', pieces: streamText(file, head) };
  if (head.length < file.size && found.text && found.kind !== 'binary') {
    checkSize(file.size);
    found = identify({ bytes: await readBytes(file) });
  }
  const { kind, text } = found;
  const uncommented = text.replace(/^(?:\/\/.*\s+){1,20}(?=\{\s*")/, '');
  if (uncommented !== text) return { kind: 'json', text: uncommented };
  return isEnex ? { kind: 'enex', pieces: [text] } : { kind: kindAsNotes(kind, text), text };
}
