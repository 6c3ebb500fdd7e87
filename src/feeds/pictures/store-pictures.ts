import { HOUR_MS } from '../../formats/durations';
import { isStorageFull } from '../../store/database';
import { changePictures, readPictureSizes } from '../../store/pictures';
import { readSettings, writeSetting } from '../../store/settings';
import { fetchResource } from '../net/fetch';
import { networkError } from '../net/problem';
import { fetchPolitely } from '../offline/politely';
import { Budget } from './budget';
import { bytesOf, inertPicture } from './inert';
import { wantedPictures, type WantedPictures } from './wanted';

const PICTURE_TYPES = 'image/avif, image/webp, image/*;q=0.9, */*;q=0.5';
/** Above any picture made for a screen, and small enough that one cannot crowd out all the others. */
const MAX_PICTURE_BYTES = 10_000_000;

/** What pictures give back to a full disk, so that notes and new items can still be saved. */
const GIVEN_BACK_BYTES = 20_000_000;
const FULL_DISK_REST_MS = 6 * HOUR_MS;

/** Evicts what is no longer wanted or no longer fits. */
async function openBudget(limit: number, { toFetch, toKeep }: WantedPictures): Promise<Budget> {
  const known = await readPictureSizes();
  const stored = new Set(known.filter(({ isStored }) => isStored).map(({ id }) => id));
  const ranked = new Set([...toFetch, ...toKeep.filter((address) => stored.has(address))]);
  const budget = new Budget(
    limit,
    [...ranked],
    known.filter(({ id }) => ranked.has(id)),
  );
  await changePictures({
    sizes: budget.settle(),
    forget: known.map(({ id }) => id).filter((id) => !ranked.has(id)),
  });
  return budget;
}

async function storePicture(url: string, budget: Budget, signal: AbortSignal): Promise<void> {
  if (!budget.mayFit(url)) return;
  const reply = await fetchResource(url, { headers: { accept: PICTURE_TYPES }, signal });
  if (reply.bytes.length > MAX_PICTURE_BYTES) throw networkError('too-large');
  const picture = inertPicture(url, reply);
  const sizes = budget.settle({ id: url, bytes: bytesOf(picture) });
  await changePictures({ sizes, add: budget.isStored(url) ? picture : undefined });
}

/**
 * Brings the stored pictures in line with the items and the budget: evicts, then fetches. It needs no page, and
 * resolves early when `signal` is aborted. The next call goes on from there.
 */
export async function storePictures(signal: AbortSignal): Promise<void> {
  const { pictureMegabytes, diskFullAt } = await readSettings();
  const wanted = pictureMegabytes > 0 ? await wantedPictures(signal) : { toFetch: [], toKeep: [] };
  if (signal.aborted) return;
  const limit = pictureMegabytes * 1_000_000;
  const budget = await openBudget(limit, wanted);
  if (Math.abs(Date.now() - diskFullAt) < FULL_DISK_REST_MS) return;
  try {
    await fetchPolitely({
      kind: 'picture',
      wanted: wanted.toFetch.filter((url) => !budget.isStored(url)).map((url) => ({ url })),
      perHost: 2,
      signal,
      fetchOne: ({ url }) => storePicture(url, budget, signal),
    });
  } catch (error) {
    // Chromium's storage estimate always reports gigabytes to spare, so a failed write is the first sign.
    if (!isStorageFull(error)) throw error;
    // Read afresh, because the first budget has counted the picture that failed.
    await changePictures({ forget: (await openBudget(limit, wanted)).leastWanted(GIVEN_BACK_BYTES) });
    await writeSetting('diskFullAt', Date.now());
  }
}
