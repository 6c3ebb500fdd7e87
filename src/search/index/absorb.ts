import { announce } from '../../store/changes';
import { dequeue, readQueue, type Queue } from '../../store/search-queue';
import type { Segment } from '../../store/search-schema';
import { readArticleDocuments, readNoteDocuments, type Document } from '../documents';
import { ERASED, isLive, STRUCK_OUT } from '../states';
import { SegmentBuilder } from './builder';
import { commit, currentCatalogue } from './catalogue';

/** About one segment's worth, and the most work that a kill can waste. */
const DOCUMENTS_PER_STEP = 2000;
/** Few enough that neither a query nor a keystroke's write waits long for them. */
const DOCUMENTS_PER_READ = 50;

const READERS = { notesToIndex: readNoteDocuments, itemsToIndex: readArticleDocuments };

async function inBatches<Value>(
  values: Value[],
  signal: AbortSignal | undefined,
  work: (batch: Value[]) => Promise<void>,
): Promise<void> {
  for (let start = 0; start < values.length; start += DOCUMENTS_PER_READ) {
    signal?.throwIfAborted();
    await work(values.slice(start, start + DOCUMENTS_PER_READ));
  }
}

interface Changes {
  /** Undefined for an id that is no longer stored. */
  documents: Map<string, Document | undefined>;
  reworded: Set<string>;
}

/** Brings the entries that the index already has up to date. `current` are the ids that then need no new one. */
function restate(
  segments: Segment[],
  { documents, reworded }: Changes,
): { restated: Segment[]; current: Set<string> } {
  const current = new Set<string>();
  const restated = segments.flatMap((segment) => {
    let copy: Segment | undefined;
    segment.documentIds.forEach((id, index) => {
      if (!documents.has(id)) return;
      const { state = STRUCK_OUT, time = 0 } = documents.get(id) ?? {};
      // An erased note's earlier versions must go too.
      if (!isLive(segment.states[index] ?? STRUCK_OUT) && state !== ERASED) return;
      const isOutdated = isLive(state) && reworded.has(id);
      if (!isOutdated) current.add(id);
      copy ??= { ...segment, states: segment.states.slice(), times: segment.times.slice() };
      copy.states[index] = isOutdated ? STRUCK_OUT : state;
      copy.times[index] = time;
    });
    return copy ?? [];
  });
  return { restated, current };
}

/**
 * Takes the oldest part of a queue into the index, and resolves with false if it was empty. The entries are removed
 * only afterwards: to read one twice, after a kill or in two tabs, does no harm.
 */
export async function absorbOnce(queue: Queue, signal?: AbortSignal): Promise<boolean> {
  const catalogue = await currentCatalogue();
  const { entries, lastKey } = await readQueue(queue, DOCUMENTS_PER_STEP);
  if (entries.length === 0) return false;
  const documents: Changes['documents'] = new Map(
    entries.flatMap(({ ids }) => ids.map((id) => [id, undefined])),
  );
  const reworded = new Set(entries.flatMap(({ ids, change }) => (change === 'text' ? ids : [])));
  const ids = [...documents.keys()];
  await inBatches(ids, signal, async (batch) => {
    for (const document of await READERS[queue](batch)) documents.set(document.id, document);
  });

  const { restated, current } = restate(catalogue.segments, { documents, reworded });
  const wanted = ids
    .flatMap((id) => documents.get(id) ?? [])
    .filter(({ id, state }) => isLive(state) && !current.has(id));
  const builder = new SegmentBuilder();
  await inBatches(wanted, signal, async (batch) => {
    await Promise.all(batch.map(async (document) => builder.addText(document, await document.readText())));
  });

  if (await commit(catalogue, { added: builder.finish(), restated })) {
    await dequeue(queue, lastKey);
    announce('search', ids);
  }
  return true;
}
