const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const WEB_ADDRESS = /^https?:\/\/[^\s/]/i;

/** An address that is already absolute comes back as written. Null when it cannot be made absolute. */
export function resolveAddress(address: string, base: string | undefined): string | null {
  const trimmed = address.trim();
  if (SCHEME.test(trimmed)) return trimmed;
  try {
    return new URL(trimmed, base ?? (trimmed.startsWith('//') ? 'https://host' : undefined)).href;
  } catch {
    return null;
  }
}

/** As `resolveAddress`, for addresses that will be opened or fetched: only http and https pass. */
export function webAddress(address: string | null | undefined, base?: string): string | null {
  const resolved = address?.trim() ? resolveAddress(address, base) : null;
  return resolved && WEB_ADDRESS.test(resolved) ? resolved : null;
}

/** As `webAddress`, but also for the `feed:` and `itpc:` spellings that subscribe buttons use. */
export function feedAddress(address: string, base?: string): string | null {
  const plain = address
    .trim()
    .replace(/^feed:(?:\/\/)?(?=https?:)/i, '')
    .replace(/^feeds:/i, 'https:')
    .replace(/^(?:feed|itpc|pcast):/i, 'http:');
  const url = webAddress(plain, base);
  return url && URL.canParse(url) ? url : null;
}

/** An address whose escapes are broken comes back as written. */
export function unescapeAddress(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}
