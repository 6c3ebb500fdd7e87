import { escapeMarkdown } from '../notes/markdown/plain';
import { clipTitle } from '../notes/markdown/scan';

export interface Attribution {
  title: string;
  url: string;
  /** The feed or site. */
  publisher: string;
}

/** An address as it can stand in a Markdown link, where these characters would end it or be dropped. */
function linkAddress(url: string): string {
  return url
    .replace(/[\s<>"\\]/g, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
}

/** A passage as a Markdown quotation that ends with its source. With no passage, the source alone. */
export function quotation(passage: string, { title, url, publisher }: Attribution, clipId: string): string {
  const inline = (text: string): string => escapeMarkdown(text.replace(/\s+/g, ' ').trim());
  const source = [`[${inline(title)}](${linkAddress(url)} ${clipTitle(clipId)})`, inline(publisher)]
    .filter(Boolean)
    .join(', ');
  if (!passage) return `${source}\n\n`;
  const lines = [...passage.split('\n').map(escapeMarkdown), '', `— ${source}`];
  return `${lines.map((line) => `> ${line}`.trimEnd()).join('\n')}\n\n`;
}
