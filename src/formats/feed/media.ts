import type { Enclosure } from '../model';
import { isTrackingPixel } from '../tracking';
import { attributeOf, childrenNamed, isElement, textOf } from '../xml/query';
import type { XmlElement } from '../xml/tree';
import { addressAt } from './fields';
import { enclosureOf, isImage } from './item';

export interface Media {
  thumbnail: string | null;
  /** Audio and video. */
  enclosures: Enclosure[];
  title: XmlElement | undefined;
  description: XmlElement | undefined;
}

/** Media RSS, wherever in the item it is nested, and iTunes artwork. */
export function mediaOf(item: XmlElement, url: string | undefined): Media {
  const elements = mediaElements(item);
  const named = (name: string): XmlElement[] =>
    elements.filter((element) => element.name === name || `media:${element.name}` === name);
  const fileOf = (element: XmlElement): Enclosure[] =>
    enclosureOf(
      addressAt(
        element,
        attributeOf(element, 'url') || attributeOf(element, 'href') || ownText(element),
        url,
      ),
      attributeOf(element, 'type'),
      attributeOf(element, 'filesize'),
    );

  const pictures = [...named('media:thumbnail'), ...childrenNamed(item, 'itunes:image')].flatMap(fileOf);
  const enclosures: Enclosure[] = [];
  const groupsTaken = new Set<XmlElement | null>();
  for (const content of named('media:content').sort((a, b) => isDefault(b) - isDefault(a))) {
    const [file] = fileOf(content);
    const medium = attributeOf(content, 'medium');
    if (!file) continue;
    if (/^(?:audio|video)/.test(file.type ?? medium)) {
      // A group holds renditions of one recording.
      if (!groupsTaken.has(content.parent)) enclosures.push(file);
      if (content.parent?.name.endsWith('group')) groupsTaken.add(content.parent);
    } else if (medium === 'image' || isImage(file) || (!medium && !file.type)) {
      if (isIllustration(content, file.url)) pictures.push(file);
    }
  }
  return {
    thumbnail: pictures[0]?.url ?? null,
    enclosures,
    title: named('media:title').find((title) => textOf(title) && !title.parent?.name.endsWith('content')),
    description: named('media:description')[0],
  };
}

/** Some servers leave the prefix out, along with the namespace. */
function mediaElements(parent: XmlElement): XmlElement[] {
  const isGroup = parent.name.endsWith('group');
  const isMedia = ({ name }: XmlElement): boolean =>
    isGroup || name.startsWith('media:') || name === 'group' || name === 'thumbnail';
  return parent.children
    .filter((node): node is XmlElement => isElement(node) && isMedia(node))
    .flatMap((element) => [element, ...mediaElements(element)]);
}

function ownText(element: XmlElement): string {
  return element.children.some(isElement) ? '' : textOf(element);
}

function isDefault(content: XmlElement): number {
  return Number(attributeOf(content, 'isdefault') === 'true');
}

/** WordPress lists the author's avatar as the first image of every post. */
function isIllustration(content: XmlElement, src: string): boolean {
  const size = { width: attributeOf(content, 'width'), height: attributeOf(content, 'height') };
  return !src.includes('gravatar.com/avatar') && !isTrackingPixel({ src, ...size });
}
