import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { setItemState } from '../../store/items';
import type { ItemRow } from '../../store/schema';
import { attempt } from '../../ui/toast';
import type { MarkItem, Marks } from '../items/actions';

/**
 * Marks an item as read when it is opened. The row that this returns has each mark as soon as it is asked for, and
 * loses it again if the store refuses.
 */
export function useMarks(stored: ItemRow): [row: ItemRow, mark: MarkItem] {
  const [asked, setAsked] = useState<Marks | undefined>(stored.read ? undefined : { read: true });
  const writing = useRef(0);
  const row = { ...stored, ...asked };
  const isStored = writing.current === 0 && row.read === stored.read && row.starred === stored.starred;
  if (asked && isStored) setAsked(undefined);

  const store: MarkItem = async (ids, marks) => {
    writing.current++;
    try {
      await setItemState(ids, marks);
    } catch (error) {
      setAsked(undefined);
      throw error;
    } finally {
      writing.current--;
    }
  };
  useLayoutEffect(() => {
    if (asked) attempt(store([stored.id], asked));
    // Only on opening: an item that is then marked unread stays so.
    // oxlint-disable-next-line react/exhaustive-deps
  }, []);

  const mark: MarkItem = (ids, marks) => {
    setAsked((before) => ({ ...before, ...marks }));
    return store(ids, marks);
  };
  return [row, mark];
}
