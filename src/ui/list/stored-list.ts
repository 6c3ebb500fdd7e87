import { countList, listIds, readList, readRows } from '../../store/lists';
import type { Schema } from '../../store/schema';
import type { ListSource } from './list-source';

/** A list that is exactly one of a store's own. */
export function storedList<Name extends 'notes' | 'items' | 'activity'>(
  store: Name,
  name: string,
): ListSource<Schema[Name]['value']> {
  return {
    key: `${store}:${name}`,
    topic: store,
    isSlowToCount: true,
    ids: (limit) => listIds(store, name, limit),
    count: (signal) => countList(store, name, signal),
    rows: (ids) => readRows(store, ids),
    head: (count) => readList(store, name, count),
  };
}
