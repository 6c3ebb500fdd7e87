import { announce } from './changes';
import { database, write } from './database';
import { feedIdOf, putItemRows, ROW_STORES, SAVED } from './item-rows';
import type { FullText } from './offline-schema';
import { queueState } from './kept-articles';
import { readKeys } from './paging';
import type { ItemRow } from './schema';
import { queueForIndex } from './search-queue';

export type PageDetails = Pick<ItemRow, 'title' | 'summary' | 'author' | 'link' | 'thumbnail' | 'published'>;

export async function readFullText(id: string): Promise<FullText | null> {
  return (await (await database()).get('fullTexts', id)) ?? null;
}

export async function idsWithFullText(): Promise<Set<string>> {
  return new Set(await readKeys('fullTexts'));
}

/** A saved page has no feed to describe it, so its row takes the page's own `details`. */
export async function storeFullText(text: FullText, details: PageDetails): Promise<void> {
  const isSaved = feedIdOf(text.id) === SAVED;
  await write(['fullTexts', 'itemStates', 'outbox', ...ROW_STORES], async (transaction) => {
    const row = await transaction.objectStore('items').get(text.id);
    if (!row) return;
    await transaction.objectStore('fullTexts').put(text);
    await transaction.objectStore('itemPictures').delete(text.id);
    await queueForIndex(transaction, 'itemsToIndex', [text.id], 'text');
    const state = await transaction.objectStore('itemStates').get(text.id);
    if (state) await queueState(transaction, [text.id], state);
    if (isSaved) await putItemRows(transaction, [{ ...row, ...details, title: details.title || row.title }]);
  });
  announce('fullTexts', [text.id]);
  if (isSaved) announce('items', [text.id]);
}

export async function setFullTextAside(text: FullText, isSetAside: boolean): Promise<void> {
  await write(['fullTexts', 'itemsToIndex'], async (transaction) => {
    await transaction.objectStore('fullTexts').put({ ...text, isSetAside });
    await queueForIndex(transaction, 'itemsToIndex', [text.id], 'text');
  });
  announce('fullTexts', [text.id]);
}
