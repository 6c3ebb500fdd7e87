import { webAddress } from '../addresses';
import type { ParsedFeed, ParsedItem } from '../model';
import { attributeOf, childrenNamed, childText, filledChild } from '../xml/query';
import type { XmlElement } from '../xml/tree';
import { addressAt, authorOf, type Channel, channelOf, pageLink } from './fields';
import { titleOf } from './markup';
import { wholeItems, xmlItem } from './xml-item';

/** Atom 0.3 and 1.0. The root may be a lone entry. */
export function readAtom(root: XmlElement, sourceUrl: string | undefined): ParsedFeed {
  const channel = channelOf(root, sourceUrl);
  const feedAuthor = authorOf(root);
  const entries = wholeItems(root.name === 'entry' ? (root.parent ?? root) : root, 'entry');
  return {
    kind: 'atom',
    title: titleOf(filledChild(root, 'title')),
    link: channel.link,
    language: channel.language,
    items: entries.map((entry) => readEntry(entry, channel, feedAuthor)),
    warnings: root.cutOff ? ['cut-off'] : [],
  };
}

function readEntry(entry: XmlElement, channel: Channel, feedAuthor: string | null): ParsedItem {
  const id = childText(entry, 'id') || null;
  const source = filledChild(entry, 'source');
  return xmlItem(entry, channel, {
    id,
    link: pageLink(entry, channel.url) ?? contentLink(entry, channel) ?? webAddress(id),
    author: authorOf(entry) ?? (source && authorOf(source)) ?? feedAuthor,
    summary: filledChild(entry, 'summary'),
    content: filledChild(entry, 'content', 'content:encoded'),
  });
}

function contentLink(entry: XmlElement, channel: Channel): string | null {
  const [content] = childrenNamed(entry, 'content');
  return content ? addressAt(content, attributeOf(content, 'src'), channel.url) : null;
}
