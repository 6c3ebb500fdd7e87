import { useCallback } from 'preact/hooks';
import { fieldsAsText } from '../../formats/list/labels';
import type { Fields } from '../../formats/list/model';
import type { ItemRow } from '../../store/schema';
import { useStored } from '../../ui/use-stored';
import { readMarkedList, type ShownEntry } from './shown-list';

/** An item as its list shows it. Undefined while it is read, and null when it is in no list. */
export function useEntry({ id, feedId, listId }: ItemRow): ShownEntry | null | undefined {
  return useStored(
    useCallback(async () => {
      const list = listId ? await readMarkedList(feedId, listId) : null;
      return list?.entries.find((entry) => entry.id === id) ?? null;
    }, [id, feedId, listId]),
    'items',
  );
}

/** A record for Share and Mail, with the reader's mark in place of the publisher's status. */
export function recordText(fields: Fields, entry: ShownEntry | null | undefined): string {
  if (!entry?.shownStatus || entry.shownStatus === entry.status) return fieldsAsText(fields);
  const name = Object.keys(fields).find(
    (each) => /stat(?:us|e)$/i.test(each) && fields[each] === (entry.status ?? ''),
  );
  return fieldsAsText({ ...fields, [name ?? 'status']: entry.shownStatus });
}
