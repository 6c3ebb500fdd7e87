import { attributeReader } from './html-syntax';
import { chooseImageAddress } from './image-choice';
import { scan } from './tokens';
import { isTrackingPixel } from './tracking';

const MIN_THUMBNAIL_PIXELS = 48;

type ReadAttribute = (name: string) => string | null;

/** The address to fetch for each image that the reader shows, in order and without repeats. */
export function imageAddresses(html: string): string[] {
  const addresses = new Set<string>();
  findImage(html, (address) => {
    addresses.add(address);
    return false;
  });
  return [...addresses];
}

/** The first image that could stand for the text, which an emoji or an icon cannot. */
export function leadImage(html: string): string | null {
  return findImage(html, (address, attribute) => {
    const small = ['width', 'height'].some((side) => Number(attribute(side) || NaN) < MIN_THUMBNAIL_PIXELS);
    return !small && !/emoji|smiley/i.test(`${attribute('class')} ${address}`);
  });
}

function findImage(
  html: string,
  matches: (address: string, attribute: ReadAttribute) => boolean,
): string | null {
  // Nothing before the first image matters, unless it could hide one.
  const start = html.search(/<(?:img|!--|script|textarea)/i);
  if (start < 0) return null;

  let found: string | null = null;
  scan(html.slice(start), 'html', {
    open(tag, attributes) {
      if (tag.toLowerCase() !== 'img') return;
      const attribute = attributeReader(attributes);
      const src = chooseImageAddress(attribute);
      if (!src || /^data:/i.test(src)) return;
      const image = {
        src,
        width: attribute('width'),
        height: attribute('height'),
        style: attribute('style'),
      };
      if (!isTrackingPixel(image) && matches(src, attribute)) found = src;
    },
    done: () => found !== null,
  });
  return found;
}
