import { database } from './database';
import type { ListKey } from './list-keys';
import type { Schema } from './schema';

type ListStore = 'notes' | 'noteFacts' | 'items' | 'activity';

/** Decoding more ids than this at once would hold up the main thread. */
const IDS_PER_READ = 4000;

/** An array sorts after every number and string, so `[name, []]` lies past the list's last key. */
export function listRange(name: string, after: ListKey = [name]): IDBKeyRange {
  return IDBKeyRange.bound(after, [name, []], true);
}

/** The first `limit` ids of a list, in its order. */
export async function listIds(storeName: ListStore, name: string, limit = Infinity): Promise<string[]> {
  const { store } = (await database()).transaction(storeName);
  const ids: string[] = [];
  let after: ListKey | undefined;
  do {
    const wanted = Math.min(IDS_PER_READ, limit - ids.length);
    const found = await store.index('lists').getAllKeys(listRange(name, after), wanted);
    ids.push(...found);
    const last = ids.length < limit ? found[wanted - 1] : undefined;
    after = last ? (await store.get(last))?.lists.find((key) => key[0] === name) : undefined;
  } while (after);
  return ids;
}

export async function countList(storeName: ListStore, name: string): Promise<number> {
  return (await database()).countFromIndex(storeName, 'lists', listRange(name));
}

export async function readRows<Name extends ListStore | 'itemStates'>(
  storeName: Name,
  ids: string[],
): Promise<Schema[Name]['value'][]> {
  const store = (await database()).transaction(storeName as ListStore).store;
  const rows = await Promise.all(ids.map((id) => store.get(id)));
  return rows.filter((row) => row !== undefined);
}

/** Every row of a short list. */
export async function readList<Name extends ListStore>(
  storeName: Name,
  name: string,
): Promise<Schema[Name]['value'][]> {
  return (await database()).getAllFromIndex(storeName as ListStore, 'lists', listRange(name));
}
