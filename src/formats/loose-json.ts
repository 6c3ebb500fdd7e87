import { checkDepth } from './limits';
import { FormatError } from './problem';

/**
 * Parses JSON, forgiving raw line breaks in strings, commas before a closing bracket and text after the
 * end. A cut-off document is ended after its last whole item.
 */
export function parseLooseJson(text: string): { value: unknown; cutOff: boolean } {
  try {
    return { value: JSON.parse(text), cutOff: false };
  } catch {
    const { json, cutOff } = mend(text);
    try {
      return { value: JSON.parse(json), cutOff };
    } catch {
      throw new FormatError({ code: 'damaged', format: 'JSON' });
    }
  }
}

function mend(text: string): { json: string; cutOff: boolean } {
  const closers: string[] = [];
  let json = '';
  let lastWhole = { length: 0, closing: '' };
  let inString = false;

  // Escapes are matched as pairs, so that an escaped quote does not end its string.
  for (const [token, lastComma] of text.matchAll(/\\.|(,\s*(?=[}\]]))|[^"{}[\]\\,]+|[^]/g)) {
    if (token === '"') inString = !inString;
    if (inString) {
      json += token.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
    } else if (token === '{' || token === '[') {
      json += token;
      checkDepth(closers.unshift(token === '{' ? '}' : ']'));
    } else if (token === '}' || token === ']') {
      json += token;
      closers.shift();
      if (closers.length === 0) return { json, cutOff: false };
      if (closers.length <= 2) lastWhole = { length: json.length, closing: closers.join('') };
    } else if (!lastComma) {
      json += token;
    }
  }
  return { json: json.slice(0, lastWhole.length) + lastWhole.closing, cutOff: true };
}
