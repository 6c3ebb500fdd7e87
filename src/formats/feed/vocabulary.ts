import type { Vocabulary } from '../xml/tree';

/**
 * Matched loosely, since publishers vary the case, scheme and last slash. RSS and Atom both go without a
 * prefix: their names hardly clash, and RSS borrows Atom's freely.
 */
const PREFIXES: [RegExp, string][] = [
  [
    /w3\.org\/2005\/atom|purl\.org\/atom\/ns|purl\.org\/rss\/1\.0\/?$|netscape\.com\/r|userland\.com\/rss/i,
    '',
  ],
  [/purl\.org\/dc\/(?:elements|terms)/i, 'dc'],
  [/purl\.org\/rss\/1\.0\/modules\/content/i, 'content'],
  [/search\.yahoo\.com\/mrss|rssboard\.org\/media-rss/i, 'media'],
  [/itunes\.com\/dtds\/podcast/i, 'itunes'],
  [/w3\.org\/1999\/xhtml/i, 'xhtml'],
  [/22-rdf-syntax-ns/i, 'rdf'],
  [/rss_2\.0\/enc/i, 'enc'],
];

export const FEED_VOCABULARY: Vocabulary = {
  prefixFor: (namespace) => PREFIXES.find(([pattern]) => pattern.test(namespace))?.[1],
  usualPrefixes: new Map(Object.entries({ atom: '', a10: '', dcterms: 'dc' })),
  leaves: new Set([
    'link',
    'guid',
    'pubdate',
    'enclosure',
    'media:thumbnail',
    'itunes:image',
    'br',
    'hr',
    'img',
  ]),
};
