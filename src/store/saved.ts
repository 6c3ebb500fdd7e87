import { announce } from './changes';
import { write } from './database';
import { blankState, putItemRows, ROW_STORES, SAVED, withState } from './item-rows';
import { queueState } from './kept-articles';
import { amend } from './stamps';

/** Puts an address at the top of the saved list, unread. What is known of it from an earlier save is kept. */
export async function storeSavedAddress(
  id: string,
  link: string,
  title: string,
  isSchemeGuessed = false,
): Promise<void> {
  const now = Date.now();
  await write(['itemStates', 'itemBodies', 'outbox', ...ROW_STORES], async (transaction) => {
    const states = transaction.objectStore('itemStates');
    const [before, known] = await Promise.all([states.get(id), transaction.objectStore('items').get(id)]);
    const state = amend(before ?? blankState(id), { saved: true, read: false });
    const blank = { id, feedId: SAVED, title, summary: '', author: null, thumbnail: null, published: null };
    const row = {
      ...blank,
      firstSeen: now,
      position: 0,
      orphaned: false,
      ...known,
      link,
      isSchemeGuessed,
      time: now,
    };
    await Promise.all([
      states.put(state),
      queueState(transaction, [id], state),
      transaction.objectStore('itemBodies').put({ id, content: '', enclosures: [] }),
      putItemRows(transaction, [withState(row, state)]),
    ]);
  });
  announce('items', [id]);
}
