/** Where lazy-loading scripts keep the real address while `src` holds a placeholder. */
export const LAZY_SOURCE_ATTRIBUTES = ['data-src', 'data-lazy-src', 'data-original', 'data-lazy', 'data-url'];
export const SRCSET_ATTRIBUTES = ['data-srcset', 'data-lazy-srcset', 'srcset'];

/** Sharp in a reading column on a dense screen, without storing the print-size original. */
const WANTED_WIDTH = 1200;
const WIDTH_AT_1X = WANTED_WIDTH / 2;

/** An address, which may hold commas itself, and then its descriptor. */
export const SRCSET_CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:\s+([^\s,][^,]*))?/g;

/** The one address to show and store for an `img`, given a way to read its attributes. */
export function chooseImageAddress(attribute: (name: string) => string | null): string | null {
  const value = (name: string): string => attribute(name)?.trim() ?? '';
  const candidates = [
    ...SRCSET_ATTRIBUTES.map((name) => bestCandidate(value(name))),
    ...LAZY_SOURCE_ATTRIBUTES.map(value),
    value('src'),
  ];
  // An inline image beside a real address is that address's placeholder.
  return (
    candidates.find((address) => /^https?:\/\//i.test(address)) ??
    candidates.find((address) => /^data:image\//i.test(address)) ??
    null
  );
}

/** The smallest candidate that is wide enough, or else the widest. */
function bestCandidate(srcset: string): string {
  if (srcset === '') return '';
  const candidates = Array.from(srcset.matchAll(SRCSET_CANDIDATE), ([, address = '', descriptor = '1x']) => ({
    address,
    width: (parseFloat(descriptor) || 1) * (descriptor.includes('w') ? 1 : WIDTH_AT_1X),
  })).sort((a, b) => a.width - b.width);
  return (candidates.find(({ width }) => width >= WANTED_WIDTH) ?? candidates.at(-1))?.address ?? '';
}
