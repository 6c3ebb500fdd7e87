// What the seeded library holds. A measure can call these to learn what a note or an article says.
import type { TestItem } from '../../support/feed-xml';
import { paragraphs, phrase, seededRandom } from './words';

export const FULL_LIBRARY = {
  notes: 10_000,
  noteBytes: 1000,
  feeds: 200,
  articles: 50_000,
  articleBytes: 2000,
};
export type LibrarySize = typeof FULL_LIBRARY;
export const NOTES_ONLY = { feeds: 0, articles: 0 };

export const FIRST_DATE = Date.UTC(2024, 0, 1);
const JAPANESE_EVERY = 20;

/** Notes, articles and feed titles draw on different seeds. */
const SEEDS = { note: 0, article: 1, feed: 2 };
const randomFor = (kind: keyof typeof SEEDS, index: number) => seededRandom(index * 3 + SEEDS[kind]);

function textAt(kind: 'note' | 'article', index: number, bytes: number) {
  const random = randomFor(kind, index);
  // The newest is one of them, so that loading a Japanese font is part of the launch and of no other measure.
  const isJapanese = (index + 1) % JAPANESE_EVERY === 0;
  const title = phrase(random, 3 + Math.floor(random() * 7), isJapanese);
  return { title, paragraphs: paragraphs(random, bytes, isJapanese), author: phrase(random, 2, isJapanese) };
}

export function noteAt(index: number, bytes: number) {
  const text = textAt('note', index, bytes);
  return { title: text.title, body: text.paragraphs.join('\n\n') };
}

/** Markdown of about `bytes`, with headings, lists, tasks and emphasis among its paragraphs. */
export function longNote(bytes: number) {
  const random = seededRandom(bytes);
  const words = (count: number) => phrase(random, count, false);
  let body = '';
  while (body.length < bytes) {
    const list = `- **${words(2)}** ${words(6)}\n- [ ] ${words(5)}\n- _${words(3)}_ [[${words(2)}]]`;
    body += [...paragraphs(random, 1500, false), `## ${words(4)}`, list, ''].join('\n\n');
  }
  return { title: words(4), body };
}

/** A higher index is a later article. */
export function articleAt(index: number, bytes: number): TestItem {
  const text = textAt('article', index, bytes);
  return {
    title: text.title,
    author: text.author,
    guid: `urn:article:${index}`,
    link: `https://site.example/articles/${index}`,
    date: new Date(FIRST_DATE + index * 600_000).toUTCString(),
    html: text.paragraphs.map((paragraph) => `<p>${paragraph}</p>`).join(''),
  };
}

export const feedTitleAt = (index: number) => phrase(randomFor('feed', index), 3, false);

/** Articles are dealt to the feeds in turn. These are one feed's among those from `start` to `end`, newest first. */
export function articlesOfFeed(feed: number, size: LibrarySize, start = 0, end = size.articles) {
  const articles: TestItem[] = [];
  for (let index = end - 1; index >= start; index--) {
    if (index % size.feeds === feed) articles.push(articleAt(index, size.articleBytes));
  }
  return articles;
}
