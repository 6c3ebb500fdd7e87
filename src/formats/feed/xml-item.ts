import type { ParsedItem } from '../model';
import { filledChild, isElement } from '../xml/query';
import type { XmlElement } from '../xml/tree';
import { type Channel, enclosuresOf, publishedOf } from './fields';
import { contentBase, finishItem } from './item';
import { htmlOf, titleOf } from './markup';
import { mediaOf } from './media';

/** The whole items in document order. Publishers misplace them, even inside one another. */
export function wholeItems(parent: XmlElement, name: string, found: XmlElement[] = []): XmlElement[] {
  for (const node of parent.children) {
    if (!isElement(node)) continue;
    const isStray = parent.name === name && !node.children.some(isElement);
    if (node.name === name && !node.cutOff && !isStray) found.push(node);
    if (node.name === name || parent.name !== name) wholeItems(node, name, found);
  }
  return found;
}

/** What RSS and Atom each find in their own way. */
interface OwnFields extends Pick<ParsedItem, 'id' | 'link' | 'author'> {
  summary: XmlElement | undefined;
  content: XmlElement | undefined;
}

/** Completes an item with what the two formats, and the extensions to both, have in common. */
export function xmlItem(item: XmlElement, channel: Channel, own: OwnFields): ParsedItem {
  const media = mediaOf(item, channel.url);
  const base = contentBase(own.link, channel.link, channel.url);
  const content = htmlOf(own.content, channel.url, base);
  // Beside real content, a media description is only a caption.
  const summary =
    own.summary ??
    filledChild(item, 'dc:description', 'itunes:summary', 'itunes:subtitle') ??
    (content ? undefined : media.description);
  return finishItem({
    id: own.id,
    title: titleOf(filledChild(item, 'title', 'dc:title', 'itunes:title') ?? media.title),
    link: own.link,
    published: publishedOf(item, channel.language),
    author: own.author,
    summaryHtml: htmlOf(summary, channel.url, base),
    content,
    thumbnail: media.thumbnail,
    enclosures: [...enclosuresOf(item, channel.url), ...media.enclosures],
  });
}
