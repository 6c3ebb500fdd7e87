import { webAddress } from '../addresses';
import type { ParsedFeed, ParsedItem } from '../model';
import { attributeOf, childText, filledChild, findElement, textOf } from '../xml/query';
import type { XmlElement } from '../xml/tree';
import { addressAt, authorOf, type Channel, channelOf, pageLink } from './fields';
import { titleOf } from './markup';
import { wholeItems, xmlItem } from './xml-item';

/** RSS 0.9x and 2.0, and RSS 1.0, whose items stand beside the channel. */
export function readRss(root: XmlElement, sourceUrl: string | undefined): ParsedFeed {
  const header = findElement(root, 'channel') ?? root;
  const channel = channelOf(header, sourceUrl);
  return {
    kind: 'rss',
    title: titleOf(filledChild(header, 'title', 'dc:title')),
    link: channel.link,
    language: channel.language,
    items: wholeItems(root, 'item').map((item) => readItem(item, channel)),
    warnings: root.cutOff ? ['cut-off'] : [],
  };
}

function readItem(item: XmlElement, channel: Channel): ParsedItem {
  return xmlItem(item, channel, {
    id: childText(item, 'guid', 'id') || attributeOf(item, 'rdf:about') || null,
    link: pageLink(item, channel.url) ?? permalink(item, channel),
    author: authorOf(item),
    summary: filledChild(item, 'description', 'summary'),
    content: filledChild(
      item,
      'content:encoded',
      'xhtml:body',
      'body',
      'fullitem',
      'yandex:full-text',
      'content',
    ),
  });
}

/** By default a guid is a link, but so many are bare numbers that a relative one must look like a path. */
function permalink(item: XmlElement, channel: Channel): string | null {
  const guid = filledChild(item, 'guid');
  if (!guid) return webAddress(attributeOf(item, 'rdf:about'));
  if (attributeOf(guid, 'ispermalink').toLowerCase() === 'false') return null;
  const address = textOf(guid);
  return address.startsWith('/') ? addressAt(guid, address, channel.url) : webAddress(address);
}
