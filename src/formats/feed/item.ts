import { leadImage } from '../html-images';
import { excerptOf, htmlToText } from '../html-text';
import type { Enclosure, ParsedItem } from '../model';

/** Many feeds put the whole article in the summary. The content keeps all of it. */
const MAX_SUMMARY_LENGTH = 1000;

/** An item as its format gives it. The summary is still HTML, and it or the content may be empty. */
export type ItemDraft = Omit<ParsedItem, 'summary'> & { summaryHtml: string };

/** Fills in what every format derives in the same way. */
export function finishItem(draft: ItemDraft): ParsedItem {
  const content = draft.content || draft.summaryHtml;
  const enclosures = withoutRepeats(draft.enclosures);
  return {
    id: draft.id,
    title: draft.title,
    link: draft.link,
    published: draft.published,
    author: draft.author,
    summary: htmlToText(draft.summaryHtml, MAX_SUMMARY_LENGTH) || excerptOf(draft.content),
    content,
    thumbnail: draft.thumbnail ?? enclosures.find(isImage)?.url ?? leadImage(content),
    enclosures,
  };
}

export function enclosureOf(url: string | null, type: string, length: string): Enclosure[] {
  const bytes = Number(length);
  if (!url) return [];
  return [
    {
      url,
      type: type.toLowerCase() || null,
      length: Number.isSafeInteger(bytes) && bytes > 0 ? bytes : null,
    },
  ];
}

export function isImage({ url, type }: Enclosure): boolean {
  return type ? type.startsWith('image') : /\.(?:jpe?g|png|gif|webp|avif)(?:$|[?#])/i.test(url);
}

/** Podcasts list one file both as an enclosure and as Media RSS, each with some of its details. */
function withoutRepeats(enclosures: Enclosure[]): Enclosure[] {
  const byUrl = new Map<string, Enclosure>();
  for (const { url, type, length } of enclosures) {
    const first = byUrl.get(url);
    byUrl.set(url, { url, type: first?.type ?? type, length: first?.length ?? length });
  }
  return [...byUrl.values()];
}

/**
 * What relative addresses in content mean when the feed does not say. Content is written for the item's own
 * page, so that is the base, unless the item links away to another site.
 */
export function contentBase(
  link: string | null,
  siteLink: string | null,
  feedUrl?: string,
): string | undefined {
  const host = (url: string | null | undefined): string | undefined => url?.split('/', 3)[2];
  const isOwnPage = link && (host(link) === host(siteLink) || host(link) === host(feedUrl));
  return isOwnPage ? link : (feedUrl ?? link ?? undefined);
}
