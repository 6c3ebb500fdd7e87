import { webAddress } from '../addresses';
import { parseDate } from '../dates/parse';
import type { Enclosure } from '../model';
import {
  attributeOf,
  childrenNamed,
  childText,
  declaredBase,
  filledChild,
  isElement,
  textOf,
} from '../xml/query';
import type { XmlElement } from '../xml/tree';
import { enclosureOf } from './item';
import { joinNames, languageTag, personName } from './text';

/** What an item takes from the feed around it. */
export interface Channel {
  url: string | undefined;
  link: string | null;
  language: string | null;
}

/** Best first: when it was published, and failing that when it was changed. */
const DATE_NAMES =
  'pubdate published issued dc:date dc:issued created dc:created updated modified dc:modified date'.split(
    ' ',
  );

export function channelOf(feed: XmlElement, sourceUrl: string | undefined): Channel {
  // A file has no address of its own, but it usually says where it is published.
  const url = sourceUrl ?? atomLink(feed, 'self', undefined) ?? pageLink(feed, undefined) ?? undefined;
  const language =
    childText(feed, 'language', 'dc:language') ||
    attributeOf(feed, 'xml:lang') ||
    attributeOf(feed.parent ?? feed, 'xml:lang');
  return { url, link: pageLink(feed, url), language: languageTag(language) };
}

/** An address found in or on an element, resolved through the `xml:base` in force there. */
export function addressAt(element: XmlElement, address: string, url: string | undefined): string | null {
  return webAddress(address, declaredBase(element, url) ?? url);
}

/** The web page that a feed or item stands for, written in RSS's way or in Atom's. */
export function pageLink(parent: XmlElement, url: string | undefined): string | null {
  const link = filledChild(parent, 'link');
  return (link && addressAt(link, textOf(link), url)) ?? atomLink(parent, 'alternate', url);
}

function atomLinks(parent: XmlElement, relation: string): XmlElement[] {
  return childrenNamed(parent, 'link').filter(
    (link) => (attributeOf(link, 'rel').toLowerCase() || 'alternate') === relation,
  );
}

function atomLink(parent: XmlElement, relation: string, url: string | undefined): string | null {
  const isOtherMedia = (link: XmlElement): number => Number(!/^$|html/i.test(attributeOf(link, 'type')));
  const addresses = atomLinks(parent, relation)
    .sort((a, b) => isOtherMedia(a) - isOtherMedia(b))
    .map((link) => addressAt(link, attributeOf(link, 'href'), url));
  return addresses.find(Boolean) ?? null;
}

export function enclosuresOf(item: XmlElement, url: string | undefined): Enclosure[] {
  const elements = [
    ...childrenNamed(item, 'enclosure'),
    ...childrenNamed(item, 'enc:enclosure'),
    ...atomLinks(item, 'enclosure'),
  ];
  return elements.flatMap((element) => {
    const first = (...names: string[]): string =>
      names.map((name) => attributeOf(element, name)).find(Boolean) ?? '';
    const address = addressAt(element, first('url', 'href', 'rdf:resource', 'enc:url'), url);
    return enclosureOf(address, first('type', 'enc:type'), first('length', 'enc:length'));
  });
}

export function publishedOf(item: XmlElement, language: string | null): string | null {
  for (const name of DATE_NAMES) {
    const date = parseDate(childText(item, name), language);
    if (date) return date;
  }
  return null;
}

export function authorOf(parent: XmlElement): string | null {
  for (const name of ['dc:creator', 'author', 'itunes:author', 'dc:author']) {
    const names = joinNames(childrenNamed(parent, name).map(nameOf));
    if (names) return names;
  }
  return null;
}

function nameOf(person: XmlElement): string {
  const details = person.children.some(isElement) && childText(person, 'name', 'email');
  return personName(details || textOf(person));
}
