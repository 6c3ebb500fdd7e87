export interface TestItem {
  title: string;
  guid?: string;
  link?: string;
  date?: string;
  author?: string;
  html?: string;
  /** More elements, as XML. */
  extra?: string;
}

export const escapeXml = (text: string) =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const element = (name: string, text?: string) =>
  text === undefined ? '' : `<${name}>${escapeXml(text)}</${name}>`;

/** An RSS 2.0 feed. A string stands for an item with that title, guid and a line of text. */
export function rss(title: string, items: (TestItem | string)[]) {
  const entries = items
    .map((item): TestItem =>
      typeof item === 'string' ? { title: item, html: `<p>The text of ${item}.</p>` } : item,
    )
    .map((item) =>
      [
        element('title', item.title),
        element('guid', item.guid ?? `urn:test:${item.title}`),
        element('link', item.link),
        element('pubDate', item.date),
        element('dc:creator', item.author),
        element('description', item.html),
        item.extra ?? '',
      ].join(''),
    );
  return `<?xml version="1.0" encoding="utf-8"?>
<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/"><channel>${element('title', title)}
${entries.map((entry) => `<item>${entry}</item>`).join('\n')}
</channel></rss>`;
}
