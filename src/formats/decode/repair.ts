import { decodeAs, WESTERN } from './codecs';

/** What bytes 0x80 to 0x9f mean on Windows. Unicode has control characters at those numbers. */
const WINDOWS_CHARACTERS = decodeAs(
  WESTERN,
  Uint8Array.from({ length: 32 }, (_, index) => 0x80 + index),
);
const TRAIL = `[\u0080-\u00bf${WINDOWS_CHARACTERS}]`;
const TWICE_ENCODED = new RegExp(`[ÂÃÐÑ]${TRAIL}|â${TRAIL}{2}`);
// oxlint-disable-next-line no-control-regex
const CONTROLS = /\x1b\[[\d;]*m|[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]/g;
// oxlint-disable-next-line no-control-regex
const SUSPECT = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9fÂÃÐÑâ\ufffe\uffff]/;

/** Undoes what happened to text before it was published: UTF-8 encoded twice, controls and colour codes. */
export function repairText(text: string): string {
  if (!SUSPECT.test(text)) return text;
  const decoded = TWICE_ENCODED.test(text) ? decodeAgain(text) : text;
  return decoded.replace(CONTROLS, (control) =>
    control === '\v' || control === '\f' ? ' ' : (WINDOWS_CHARACTERS[control.charCodeAt(0) - 0x80] ?? ''),
  );
}

/** All or nothing: real text such as “IRMÃ” followed by a quote must not be taken for a mistake. */
function decodeAgain(text: string): string {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const byte = code > 0xff ? 0x80 + WINDOWS_CHARACTERS.indexOf(text.charAt(index)) : code;
    if (code > 0xff && byte < 0x80) return text;
    bytes[index] = byte;
  }
  const decoded = new TextDecoder().decode(bytes);
  return decoded.includes('\ufffd') ? text : decoded;
}
