import { decodeHTMLAttribute } from 'entities/decode';
import { resolveAddress } from './addresses';
import { escapeAttribute } from './html-syntax';
import { LAZY_SOURCE_ATTRIBUTES, SRCSET_ATTRIBUTES, SRCSET_CANDIDATE } from './image-choice';
import { scan } from './tokens';

const ADDRESS_ATTRIBUTES = ['href', 'src', 'poster', 'cite', ...LAZY_SOURCE_ATTRIBUTES];

/** Most content has only absolute addresses, and this spares it the scan. */
const MAY_BE_RELATIVE = new RegExp(
  String.raw`=(?<=(?:${ADDRESS_ATTRIBUTES.join('|')})\s*=)(?!["']?[a-z]+:)|` +
    String.raw`=(?<=srcset\s*=)(?!"https?:[^",]*(?:,\s*https?:[^",]*){0,20}")`,
  'i',
);

/** Makes the addresses in some HTML absolute, and leaves every other character as it is. */
export function withAbsoluteAddresses(html: string, base: string | undefined): string {
  if (!MAY_BE_RELATIVE.test(html)) return html;

  let result = '';
  let copied = 0;
  scan(html, 'html', {
    open(_tag, attributes) {
      for (const { name, value, start, quoted } of attributes) {
        if (!value || !holdsAddresses(name)) continue;
        const written = decodeHTMLAttribute(value);
        const resolved = resolveAttribute(name, written, base);
        if (resolved === written) continue;
        const quote = quoted ? '' : '"';
        result += html.slice(copied, start) + quote + escapeAttribute(resolved) + quote;
        copied = start + value.length;
      }
    },
  });
  return result + html.slice(copied);
}

function holdsAddresses(name: string): boolean {
  return ADDRESS_ATTRIBUTES.includes(name) || SRCSET_ATTRIBUTES.includes(name);
}

/** An attribute's value with its addresses made absolute, if it is of a kind that holds any. */
export function resolveAttribute(name: string, value: string, base: string | undefined): string {
  if (!holdsAddresses(name) || value.trim() === '') return value;
  // Some scripts use the lazy-loading attributes as flags.
  if (name.startsWith('data-') && !/[./]/.test(value)) return value;
  if (!SRCSET_ATTRIBUTES.includes(name)) return resolveAddress(value, base) ?? value;
  return value.replace(
    SRCSET_CANDIDATE,
    (candidate, address: string) =>
      (resolveAddress(address, base) ?? address) + candidate.slice(address.length),
  );
}
