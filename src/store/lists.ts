import type { IDBPObjectStore } from 'idb';
import { database } from './database';
import type { ListKey } from './list-keys';
import { askForEach, RECORDS_PER_READ } from './paging';
import type { Schema } from './schema';

type ListStore = 'notes' | 'noteFacts' | 'items' | 'activity';

/** An array sorts after every number and string, so `[name, []]` lies past the list's last key. */
export function listRange(name: string, after: ListKey = [name]): IDBKeyRange {
  return IDBKeyRange.bound(after, [name, []], true);
}

type ListedStore = IDBPObjectStore<Schema, [ListStore], ListStore>;

const openStore = async (name: ListStore): Promise<ListedStore> => (await database()).transaction(name).store;

async function keyIn(store: ListedStore, name: string, id: string | undefined): Promise<ListKey | undefined> {
  return id === undefined ? undefined : (await store.get(id))?.lists.find((key) => key[0] === name);
}

/** The first `limit` ids of a list, in its order. */
export async function listIds(storeName: ListStore, name: string, limit = Infinity): Promise<string[]> {
  const store = await openStore(storeName);
  const ids: string[] = [];
  let after: ListKey | undefined;
  do {
    const wanted = Math.min(RECORDS_PER_READ, limit - ids.length);
    const found = await store.index('lists').getAllKeys(listRange(name, after), wanted);
    ids.push(...found);
    after = ids.length < limit ? await keyIn(store, name, found[wanted - 1]) : undefined;
  } while (after);
  return ids;
}

/** Each page has a transaction of its own, so that no edit waits. One made meanwhile can put the count off by one. */
export async function countList(storeName: ListStore, name: string, signal?: AbortSignal): Promise<number> {
  let count = 0;
  let after: ListKey | undefined;
  do {
    signal?.throwIfAborted();
    const store = await openStore(storeName);
    const found = await store.index('lists').getAllKeys(listRange(name, after), RECORDS_PER_READ);
    count += found.length;
    after = await keyIn(store, name, found[RECORDS_PER_READ - 1]);
  } while (after);
  return count;
}

export async function readRows<Name extends ListStore | 'itemStates'>(
  storeName: Name,
  ids: string[],
): Promise<Schema[Name]['value'][]> {
  const rows = await askForEach(storeName as ListStore, ids, (store, id) => store.get(id));
  return rows.filter((row) => row !== undefined);
}

/** Every row of a short list, or the first rows of any. */
export async function readList<Name extends ListStore>(
  storeName: Name,
  name: string,
  limit?: number,
): Promise<Schema[Name]['value'][]> {
  return (await database()).getAllFromIndex(storeName as ListStore, 'lists', listRange(name), limit);
}
