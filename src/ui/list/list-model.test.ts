import { afterEach, expect, test, vi } from 'vitest';
import { ListModel } from './list-model';

afterEach(() => vi.unstubAllGlobals());

test('rows that arrive in bulk push in three at a time, and no place is ever blank', async () => {
  vi.stubGlobal('document', { hidden: false });
  let stored = 'xyz';
  const model = new ListModel({
    key: 'letters',
    topic: 'items',
    fillsInBulk: true,
    ids: async () => stored.split(''),
    count: async () => stored.length,
    rows: async (ids) => ids.map((id) => ({ id })),
  });
  const shown = [];
  model.state.subscribe(() => {
    const { ids, rows } = model.state.value;
    const letters = ids.slice(0, 8).map((id) => rows.get(id)?.id ?? '_');
    shown.push(letters.join(''));
  });
  model.show(0, 8);
  await expect.poll(() => shown).toEqual(['xyz']);
  stored = 'abcdefghijxyz';
  model.reload();
  await expect.poll(() => shown, { timeout: 10_000 }).toEqual(['xyz', 'abcxyz', 'abcdefxy', 'abcdefgh']);
}, 20_000);
