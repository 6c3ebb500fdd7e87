import { announce } from './changes';
import { database, write, type StoreName, type Transaction } from './database';
import { randomId } from './ids';
import { queueForIndex, type Queue } from './search-queue';
import { INDEX_FORMAT, type Block, type IndexVersion, type Segment } from './search-schema';

/** All of the index but its blocks. */
export interface Catalogue extends IndexVersion {
  segments: Segment[];
}

export interface NewSegment {
  segment: Segment;
  blocks: Block[];
}

export interface IndexChange {
  added: NewSegment[];
  restated?: Segment[];
  removed?: Segment[];
}

const INDEX_STORES: StoreName[] = ['indexVersion', 'indexSegments', 'indexBlocks'];

const blockRange = (segmentId: string, first = 0, last = Infinity): IDBKeyRange =>
  IDBKeyRange.bound([segmentId, first], [segmentId, last]);

async function startRevision(transaction: Transaction): Promise<IndexVersion> {
  const version = { format: INDEX_FORMAT, revision: randomId() };
  await transaction.objectStore('indexVersion').put(version, 'current');
  return version;
}

/** Resolves with `known` itself if that is still current, and with undefined if there is no index. */
export async function readCatalogue(known?: Catalogue): Promise<Catalogue | undefined> {
  const transaction = (await database()).transaction(['indexVersion', 'indexSegments']);
  const version = await transaction.objectStore('indexVersion').get('current');
  if (!version) return undefined;
  if (version.revision === known?.revision) return known;
  return { ...version, segments: await transaction.objectStore('indexSegments').getAll() };
}

/** For each span, its blocks from `first` to `last`: none if the segment has been merged away. */
export async function readBlocks(
  spans: { segmentId: string; first?: number; last?: number }[],
): Promise<Block[][]> {
  const { store } = (await database()).transaction('indexBlocks');
  return Promise.all(
    spans.map(({ segmentId, first, last }) => store.getAll(blockRange(segmentId, first, last))),
  );
}

/** Stores the whole change, or nothing if another tab has written since `before` was read: then it resolves with undefined. */
export function changeIndex(
  before: Catalogue,
  { added, restated = [], removed = [] }: IndexChange,
): Promise<Catalogue | undefined> {
  return write(INDEX_STORES, async (transaction) => {
    const current = await transaction.objectStore('indexVersion').get('current');
    if (current?.revision !== before.revision) return undefined;
    const segmentStore = transaction.objectStore('indexSegments');
    const blockStore = transaction.objectStore('indexBlocks');
    const written = [...restated, ...added.map(({ segment }) => segment)];
    await Promise.all([
      ...written.map((segment) => segmentStore.put(segment)),
      ...added.flatMap(({ segment, blocks }) =>
        blocks.map((block, number) => blockStore.put(block, [segment.id, number])),
      ),
      ...removed.flatMap(({ id }) => [segmentStore.delete(id), blockStore.delete(blockRange(id))]),
    ]);
    const replaced = new Set([...restated, ...removed].map(({ id }) => id));
    const segments = [...before.segments.filter(({ id }) => !replaced.has(id)), ...written];
    return { ...(await startRevision(transaction)), segments };
  });
}

/** Empties the index, and queues every note and item in place of whatever was waiting. */
export async function resetIndex(): Promise<void> {
  await write([...INDEX_STORES, 'notes', 'notesToIndex', 'items', 'itemsToIndex'], async (transaction) => {
    const queueAll = async (source: 'notes' | 'items', queue: Queue): Promise<void> => {
      await transaction.objectStore(queue).clear();
      await queueForIndex(transaction, queue, await transaction.objectStore(source).getAllKeys(), 'text');
    };
    await Promise.all(INDEX_STORES.map((name) => transaction.objectStore(name).clear()));
    await Promise.all([queueAll('notes', 'notesToIndex'), queueAll('items', 'itemsToIndex')]);
    await startRevision(transaction);
  });
  announce('search');
}
