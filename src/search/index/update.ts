import { resetIndex, type Catalogue } from '../../store/search-index';
import { countQueued } from '../../store/search-queue';
import type { JobContext, Progress } from '../../workers/calls';
import { ARTICLES } from '../sources/articles';
import { NOTES } from '../sources/notes';
import { isLive } from '../states';
import { absorbOnce } from './absorb';
import { currentCatalogue } from './catalogue';
import { mergeOnce } from './merge';

/** A query waits for this many changes to be indexed. With more it answers from what there is. */
const MOST_TO_WAIT_FOR = 300;

let lastTurn: Promise<unknown> = Promise.resolve();

/** Two steps at once would be safe, as they are in two tabs, but one of them would be wasted. */
function inTurn<Result>(step: () => Promise<Result>): Promise<Result> {
  const turn = lastTurn.then(step, step);
  lastTurn = turn;
  return turn;
}

/** Empties the queues and tidies the segments. Each step is stored whole, so it can stop anywhere. */
export async function updateIndex(_?: undefined, { signal }: Partial<JobContext> = {}): Promise<void> {
  // Notes go first: an edit should not wait behind a large refresh.
  const step = async (): Promise<boolean> =>
    (await absorbOnce(NOTES, signal)) || (await absorbOnce(ARTICLES, signal)) || mergeOnce();
  do signal?.throwIfAborted();
  while (await inTurn(step));
}

/** The catalogue, after taking in the latest changes if they are few. */
export async function caughtUpCatalogue(): Promise<Catalogue> {
  // In this order, so that what leaves the queue meanwhile is in the catalogue.
  const [queued, catalogue] = await Promise.all([countQueued(), currentCatalogue()]);
  // A missing index queues everything, which may have been after the count.
  const waiting = catalogue.segments.length === 0 ? await countQueued() : queued;
  if (waiting === 0 || waiting > MOST_TO_WAIT_FOR) return catalogue;
  try {
    await inTurn(async () => {
      await absorbOnce(NOTES);
      await absorbOnce(ARTICLES);
    });
  } catch {
    // On a full disk the index as it stands is better than none. `updateIndex` reports the cause.
  }
  return currentCatalogue();
}

/** Null unless so much is queued that queries do not wait for it. */
export async function readIndexProgress(): Promise<Progress | null> {
  const { segments } = await currentCatalogue();
  const queued = await countQueued();
  if (queued <= MOST_TO_WAIT_FOR) return null;
  const done = segments.reduce((sum, { states }) => sum + states.filter(isLive).length, 0);
  return { done, total: done + queued };
}

/** Starts the index afresh, for `updateIndex` to fill. */
export function discardIndex(): Promise<void> {
  return inTurn(resetIndex);
}
