import { Readability } from '@mozilla/readability';
import JSDOMParser from '@mozilla/readability/JSDOMParser.js';
import { webAddress } from '../addresses';
import { parseDate } from '../dates/parse';
import { languageTag } from '../feed/text';
import { leadImage } from '../html-images';
import { excerptOf, htmlToText, textToHtml } from '../html-text';
import { identify } from '../identify';
import type { Source } from '../model';
import { oneLine } from '../one-line';
import { FormatError } from '../problem';
import { toWellFormed } from './well-formed';

export interface Article {
  /** Plain text; empty when the page has none. */
  title: string;
  author: string | null;
  /** ISO 8601 in UTC. */
  published: string | null;
  /** Plain text. */
  summary: string;
  /** HTML with absolute addresses, not yet sanitised. */
  content: string;
  thumbnail: string | null;
  language: string | null;
}

const MAX_TITLE_LENGTH = 120;

/** The main text of a web page or text file. Throws a `FormatError` when there is none. */
export function readArticle(source: Source): Article {
  const { kind, text } = identify(source);
  const isMarkup = kind === 'web-page' || kind === 'xml' || kind === 'text';
  const type = source.contentType?.toLowerCase() ?? '';
  if (isMarkup && type.includes('html')) return readPage(text, source.url);
  // A text file may quote HTML, but it does not begin with it.
  if (kind === 'text' || (isMarkup && type.startsWith('text/') && !text.trimStart().startsWith('<'))) {
    return readPlainText(text);
  }
  if (kind === 'web-page') return readPage(text, source.url);
  throw new FormatError({ code: 'not-a-page', found: kind });
}

function readPage(html: string, url: string | undefined): Article {
  const page = new JSDOMParser().parse(toWellFormed(html, url), url);
  // Read first, because Readability takes the page apart.
  const image = webAddress(metaContent(page, 'og:image', 'twitter:image'), page.baseURI);
  const date = metaContent(page, 'datepublished', 'date', 'dc.date', 'dcterms.issued');

  const article = new Readability(page).parse();
  const content = article?.content;
  if (!content || !article.textContent?.trim()) throw new FormatError({ code: 'no-article' });

  const language = languageTag(article.lang ?? '');
  return {
    title: oneLine(article.title ?? ''),
    author: oneLine(article.byline ?? '') || null,
    published: parseDate(article.publishedTime ?? '', language) ?? parseDate(date, language),
    summary: oneLine(article.excerpt ?? '') || excerptOf(content),
    content,
    thumbnail: image ?? leadImage(content),
    language,
  };
}

function metaContent(page: Document, ...names: string[]): string {
  const elements = Array.from(page.getElementsByTagName('meta'));
  const isNamed = (meta: Element, name: string): boolean =>
    ['property', 'name', 'itemprop'].some((key) => meta.getAttribute(key)?.toLowerCase() === name);
  const values = names.map((name) => elements.find((meta) => isNamed(meta, name))?.getAttribute('content'));
  return values.find(Boolean) ?? '';
}

function readPlainText(text: string): Article {
  const content = textToHtml(text);
  const [firstLine = ''] = text.trim().split('\n', 1);
  return {
    title: htmlToText(textToHtml(firstLine), MAX_TITLE_LENGTH),
    author: null,
    published: null,
    summary: excerptOf(content),
    content,
    thumbnail: null,
    language: null,
  };
}
