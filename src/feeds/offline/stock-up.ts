import { sweepLeftovers } from '../../store/leftovers';
import type { JobContext } from '../../workers/calls';
import { fetchWantedPages } from '../pages/fetch-pages';
import { storePictures } from '../pictures/store-pictures';

/** Fetches what items need in order to be whole offline, text before pictures, and drops what they do not. */
export async function stockUp(_: undefined, { signal }: JobContext): Promise<void> {
  await sweepLeftovers();
  try {
    await fetchWantedPages(signal);
  } finally {
    // Also when the disk is too full for a page, since this is what frees room.
    await storePictures(signal);
  }
}
