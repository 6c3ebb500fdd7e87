// Chromium serves one request of a site at a time, so a long read holds up the tap that comes after it. Whatever
// grows with the library is read a page to each transaction. What is written meanwhile may or may not be in it.
import type { IDBPObjectStore, StoreKey, StoreValue } from 'idb';
import { inBatches } from '../formats/collections';
import { database, type StoreName } from './database';
import type { Schema } from './schema';

export const RECORDS_PER_READ = 250;
/** A request for one record costs several times what a record of a range does. */
export const REQUESTS_PER_READ = 64;

type KeyOf<Name extends StoreName> = StoreKey<Schema, Name>;
type ValueOf<Name extends StoreName> = StoreValue<Schema, Name>;

/** The whole of a small store, or a part of any. */
export async function readAllByKey<Name extends StoreName>(
  name: Name,
  range?: IDBKeyRange,
  limit?: number,
): Promise<Map<KeyOf<Name>, ValueOf<Name>>> {
  const { store } = (await database()).transaction(name);
  const [keys, values] = await Promise.all([store.getAllKeys(range, limit), store.getAll(range, limit)]);
  return new Map(keys.map((key, index) => [key, values[index] as ValueOf<Name>]));
}

async function inPages<Entry>(
  whole: IDBKeyRange | undefined,
  readPage: (range: IDBKeyRange | undefined) => Promise<Entry[]>,
  keyOf: (entry: Entry) => unknown,
): Promise<Entry[]> {
  const found: Entry[] = [];
  for (let range = whole; ;) {
    const page = await readPage(range);
    found.push(...page);
    const last = page[RECORDS_PER_READ - 1];
    if (last === undefined) return found;
    if (whole && indexedDB.cmp(keyOf(last), whole.upper) === 0) return found;
    range = whole
      ? IDBKeyRange.bound(keyOf(last), whole.upper, true, whole.upperOpen)
      : IDBKeyRange.lowerBound(keyOf(last), true);
  }
}

/** All of a store, or what lies between two bounds. */
export async function readInPages<Name extends StoreName>(
  name: Name,
  between?: IDBKeyRange,
): Promise<Map<KeyOf<Name>, ValueOf<Name>>> {
  const readPage = async (range?: IDBKeyRange): Promise<[KeyOf<Name>, ValueOf<Name>][]> => [
    ...(await readAllByKey(name, range, RECORDS_PER_READ)),
  ];
  return new Map(await inPages(between, readPage, ([key]) => key));
}

export async function readValues<Name extends StoreName>(
  name: Name,
  between?: IDBKeyRange,
): Promise<ValueOf<Name>[]> {
  return [...(await readInPages(name, between)).values()];
}

export function readKeys<Name extends StoreName>(name: Name, between?: IDBKeyRange): Promise<KeyOf<Name>[]> {
  return inPages(
    between,
    async (range) => (await database()).getAllKeys(name, range, RECORDS_PER_READ),
    (key) => key,
  );
}

/** Makes one request for each of `keys`, and gives the answers in their order. */
export async function askForEach<Name extends StoreName, Key, Answer>(
  name: Name,
  keys: Key[],
  ask: (store: IDBPObjectStore<Schema, [Name], Name>, key: Key) => Promise<Answer>,
): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const batch of inBatches(keys, REQUESTS_PER_READ)) {
    const { store } = (await database()).transaction(name);
    answers.push(...(await Promise.all(batch.map((key) => ask(store, key)))));
  }
  return answers;
}
