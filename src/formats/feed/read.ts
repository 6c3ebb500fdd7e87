import { identify } from '../identify';
import type { ParsedFeed, Source } from '../model';
import { FormatError } from '../problem';
import { findElement } from '../xml/query';
import { parseXml } from '../xml/tree';
import { readAtom } from './atom';
import { readJsonFeed } from './json-feed';
import { readRss } from './rss';
import { FEED_VOCABULARY } from './vocabulary';

/** Reads RSS, Atom or JSON Feed. Throws a `FormatError` for anything else. */
export function readFeed(source: Source): ParsedFeed {
  const { kind, text } = identify(source);
  if (kind === 'json') return readJsonFeed(text, source.url);
  if (kind !== 'feed') throw new FormatError({ code: 'not-a-feed', found: kind });

  const root = findElement(parseXml(text, FEED_VOCABULARY), 'rss', 'rdf:rdf', 'rdf', 'feed', 'entry');
  if (root?.name === 'feed' || root?.name === 'entry') return readAtom(root, source.url);
  // RDF describes much besides feeds.
  if (root && (root.name === 'rss' || findElement(root, 'channel', 'item'))) return readRss(root, source.url);
  throw new FormatError({ code: 'not-a-feed', found: 'xml' });
}
