import { ACCESS_FRAGMENT_KEY } from '../server/protocol';
import { Cell } from '../ui/cell';

const KEY_PATTERN = /(?:^|[#&]key=)([\w-]{43})(?![\w-])/;

/** The key from a pairing link that has been opened, kept here once it is out of the address bar. */
export const invitation = new Cell<string | null>(null);

/** The secrets are in the fragment, which a browser never sends. The access code lets the device use the relay. */
export function pairingLink(secret: string, accessCode: string | null): string {
  const fragment = new URLSearchParams({
    key: secret,
    ...(accessCode && { [ACCESS_FRAGMENT_KEY]: accessCode }),
  });
  return new URL(`join#${fragment}`, document.baseURI).href;
}

/** The key in a link, or a key by itself. Mail and paper break long lines, so white space is ignored. */
export function secretIn(text: string): string | null {
  return KEY_PATTERN.exec(text.replace(/\s+/g, ''))?.[1] ?? null;
}

export function accessCodeIn(link: string): string | null {
  return new URLSearchParams(link.replace(/\s+/g, '').split('#')[1]).get(ACCESS_FRAGMENT_KEY);
}
