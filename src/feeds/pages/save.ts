import { withoutTrackingParameters } from '../../formats/tracking';
import { idsWithFullText, readFullText } from '../../store/full-texts';
import { hash } from '../../store/ids';
import { itemPrefix, SAVED } from '../../store/item-rows';
import { listIds, readRows } from '../../store/lists';
import { storeSavedAddress } from '../../store/saved';
import { isOnline } from '../../ui/environment';
import { t } from '../../ui/messages';
import { showToast } from '../../ui/toast';
import { bareAddress } from '../refresh/marks';
import { addressesFor } from '../subscriptions/address';
import { requestPage } from './requests';

/**
 * Keeps a web address in the saved list, and resolves with its item's id as soon as that is on disk. The page is
 * fetched afterwards, and `title` stands in until then. Rejects when `url` is no web address.
 */
export async function saveForLater(url: string, title = ''): Promise<string> {
  const [link, otherScheme] = addressesFor(url).map(withoutTrackingParameters);
  if (!link) throw new Error(t.reading.notAnAddress);
  const id = itemPrefix(SAVED) + hash(bareAddress(link));
  await storeSavedAddress(id, link, title.trim() || bareAddress(link), otherScheme !== undefined);
  if (isOnline.value && !(await readFullText(id))) requestPage({ id, url: link });
  return id;
}

/** Tries at once the pages that the background would try later, or has given up. */
export async function requestMissingSavedPages(): Promise<void> {
  const [ids, fetched] = await Promise.all([listIds('items', SAVED), idsWithFullText()]);
  const missing = await readRows(
    'items',
    ids.filter((id) => !fetched.has(id)),
  );
  if (missing.length > 0 && !isOnline.value) return showToast(t.reading.pageWaits);
  showToast(t.reading.retryingPages(missing.length));
  for (const { id, link } of missing) if (link) requestPage({ id, url: link });
}
