/** The bytes of a file or reply, with what is known about where they came from. */
export interface Source {
  bytes: Uint8Array;
  /** The address that relative links resolve against. */
  url?: string;
  /** The HTTP Content-Type header, for its charset. */
  contentType?: string;
}

export interface Enclosure {
  url: string;
  type: string | null;
  /** In bytes, as the publisher states it. */
  length: number | null;
}

export interface ParsedItem {
  /** The publisher's own identifier. It may be missing or repeated. */
  id: string | null;
  /** Plain text; empty when the item has none. */
  title: string;
  link: string | null;
  /** ISO 8601 in UTC. */
  published: string | null;
  author: string | null;
  /** Plain text of at most 1,000 characters; the start of the content when the publisher wrote none. */
  summary: string;
  /** HTML with absolute addresses, not yet sanitised. The summary's markup when there is no more. */
  content: string;
  thumbnail: string | null;
  enclosures: Enclosure[];
}

export type FeedWarning = 'cut-off';

export interface ParsedFeed {
  kind: 'rss' | 'atom' | 'json-feed';
  title: string;
  /** The site that the feed belongs to. */
  link: string | null;
  language: string | null;
  items: ParsedItem[];
  warnings: FeedWarning[];
}
