import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ListModel } from './list-model';
import { drawWithRows } from './viewport';

beforeEach(() => {
  vi.stubGlobal('document', { hidden: false });
  vi.stubGlobal('getComputedStyle', () => ({ fontSize: '16px' }));
  vi.stubGlobal('innerHeight', 800);
  vi.useFakeTimers();
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** The ids that the list had at each drawing. */
async function drawn(ids: () => Promise<string[]>) {
  const rows = async (wanted: string[]) => wanted.map((id) => ({ id }));
  const model = new ListModel({ key: 'test', topic: 'notes', ids, count: async () => 0, rows });
  const drawings: string[][] = [];
  void drawWithRows(model, 5, () => drawings.push([...model.state.value.rows.keys()]));
  await vi.runAllTimersAsync();
  return drawings;
}

test('a launch draws once, with the first rows', async () => {
  expect(await drawn(async () => ['a', 'b'])).toEqual([['a', 'b']]);
});

test('a launch draws without rows when their read is held up', async () => {
  expect(await drawn(() => new Promise(() => {}))).toEqual([[]]);
});
