import { readFeeds } from '../../store/feeds';
import { feedIdOf } from '../../store/item-rows';
import type { Segment } from '../../store/search-schema';
import { currentCatalogue, throwIfDamaged } from '../index/catalogue';
import { MissingBlocks } from '../index/lookup';
import { countOccurrences } from '../index/occurrences';
import { catchUp } from '../index/update';
import { HIDDEN, isLive, STATES } from '../states';
import type { Phrase } from '../text/phrases';
import { feedsNamed } from './feeds';
import { isEmpty, parseQuery, type Query } from './parse';
import { BestHits, rarityOf, relevanceOf } from './rank';

export interface Findings {
  /** The best few, best first. */
  ids: string[];
  total: number;
}

/** Tests what the catalogue knows of a document, without its words. */
async function filterOf(query: Query): Promise<(id: string, state: number) => boolean> {
  const feeds = query.feeds.length > 0 ? await readFeeds() : undefined;
  const feedIds =
    feeds && new Set(query.feeds.flatMap((name) => feedsNamed(name, feeds)).map(({ id }) => id));
  // `is:muted` finds what is both muted and unsubscribed too.
  const tested = query.state & HIDDEN ? query.state : query.state | HIDDEN;
  return (id, state) => {
    if ((state & tested) !== query.state || !isLive(state)) return false;
    return !feedIds || ((state & STATES.article) !== 0 && feedIds.has(feedIdOf(id)));
  };
}

async function collect(segments: Segment[], query: Query, hits: BestHits): Promise<void> {
  const lookUp = async (
    phrase: Phrase,
    isRanked: boolean,
  ): Promise<{ counts: Float32Array[]; weight: number }> => {
    const counts = await countOccurrences(segments, phrase);
    return { counts, weight: isRanked ? rarityOf(segments, counts) : 0 };
  };
  const [isWanted, ...needs] = await Promise.all([
    filterOf(query),
    ...query.phrases.map((phrase) => lookUp(phrase, true)),
    ...query.tags.map((tag) => lookUp(tag, false)),
  ]);
  segments.forEach((segment, index) => {
    const needsHere = needs.map(({ counts, weight }) => ({
      counts: counts[index] ?? new Float32Array(),
      weight,
    }));
    segment.documentIds.forEach((id, document) => {
      let score = 0;
      for (const { counts, weight } of needsHere) {
        const relevance = relevanceOf(segment, document, counts);
        if (relevance === 0) return;
        score += relevance * weight;
      }
      if (isWanted(id, segment.states[document] ?? 0))
        hits.add({ id, score, time: segment.times[document] ?? 0 });
    });
  });
}

/** Notes count as of when they were last settled. */
export async function findResults(request: { text: string; limit: number }): Promise<Findings> {
  await catchUp();
  const catalogue = await currentCatalogue();
  const query = parseQuery(request.text);
  const hits = new BestHits(request.limit);
  try {
    if (!isEmpty(query) && query.unknownStates.length === 0) await collect(catalogue.segments, query, hits);
  } catch (error) {
    if (!(error instanceof MissingBlocks)) throw error;
    await throwIfDamaged(catalogue);
    return findResults(request);
  }
  return { ids: hits.ids(), total: hits.total };
}
