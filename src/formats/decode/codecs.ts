export const WESTERN = 'windows-1252';
export const NON_ASCII_RUNS = /[\u0080-\uffff]+/g;

/** The standard name of an encoding label, or null when this platform cannot decode it. */
export function encodingNamed(label: string): string | null {
  for (const spelling of [label, label.replaceAll('_', '-').replace(/^(?:cp|win)-?/i, 'windows-')]) {
    try {
      return new TextDecoder(spelling).encoding;
    } catch {
      // Not a known label.
    }
  }
  return null;
}

/** A character that the end of the bytes cuts in half is left out. */
export function decodeAs(encoding: string, bytes: Uint8Array): string {
  if (encoding === 'utf-32le' || encoding === 'utf-32be') return decodeUtf32(bytes, encoding === 'utf-32le');
  // Unless it is streaming, Node 20 reads windows-1252 as ISO 8859-1 and loses the quotes, dashes and euro.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const point = view.getUint32(offset, littleEndian);
    text += String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
  }
  return text.replace(/^\ufeff/, '');
}

/** How many of the characters outside ASCII were decoded, and how many were not. */
export function tally(text: string): { good: number; bad: number } {
  let good = 0;
  let bad = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0xfffd) bad++;
    else if (code > 0x7f) good++;
  }
  return { good, bad };
}
