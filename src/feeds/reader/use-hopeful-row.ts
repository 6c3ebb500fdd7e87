import { useState } from 'preact/hooks';
import { setItemState } from '../../store/items';
import type { ItemRow } from '../../store/schema';
import type { MarkItem, Marks } from '../items/actions';

/** A row with the marks that the reader has just asked for, until the store has them too or has refused them. */
export function useHopefulRow(stored: ItemRow): [row: ItemRow, mark: MarkItem] {
  const [asked, setAsked] = useState<Marks>();
  const row = { ...stored, ...asked };
  if (asked && row.read === stored.read && row.starred === stored.starred) setAsked(undefined);
  const mark: MarkItem = async (ids, marks) => {
    setAsked((before) => ({ ...before, ...marks }));
    try {
      await setItemState(ids, marks);
    } catch (error) {
      setAsked(undefined);
      throw error;
    }
  };
  return [asked ? row : stored, mark];
}
