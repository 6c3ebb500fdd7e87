// The worker's copy of the catalogue, checked against the store each time that it is used.
import {
  changeIndex,
  readCatalogue,
  resetIndex,
  type Catalogue,
  type IndexChange,
} from '../../store/search-index';
import { INDEX_FORMAT } from '../../store/search-schema';
import { search as messages } from '../../ui/messages/search';

let known: Catalogue | undefined;
let firstRead: Promise<unknown> | undefined;

/** As it was last seen, which is nearly always as it is. */
export const knownCatalogue = (): Catalogue | undefined => known;

/** Starts a new index when there is none in this release's format. */
export async function currentCatalogue(): Promise<Catalogue> {
  // Reading it whole takes long, and several jobs ask for it as the worker starts.
  if (!known)
    await (firstRead ??= readCatalogue().then(
      (first) => (known ??= first),
      () => {},
    ));
  const catalogue = await readCatalogue(known);
  if (catalogue?.format === INDEX_FORMAT) return (known = catalogue);
  // Two releases in two tabs must not take turns to rebuild it.
  if (catalogue && catalogue.format > INDEX_FORMAT) throw new Error(messages.newerIndex);
  await resetIndex();
  return currentCatalogue();
}

/** Resolves with false, having stored nothing, when another tab has changed the index since `before`. */
export async function commit(before: Catalogue, change: IndexChange): Promise<boolean> {
  const after = await changeIndex(before, change);
  known = after ?? known;
  return after !== undefined;
}

/** Blocks are missing because their segment has just been merged away, or else because the index is damaged. */
export async function throwIfDamaged(used: Catalogue): Promise<void> {
  if ((await currentCatalogue()).revision === used.revision) throw new Error(messages.damagedIndex);
}
