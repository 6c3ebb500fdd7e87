import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ListModel } from './list-model';

beforeEach(() => {
  vi.stubGlobal('document', { hidden: false });
  vi.useFakeTimers();
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** A list of `stored.ids`, and each different thing that its view has shown. A blank place is `_`. */
function listOf(stored, traits = {}) {
  const count = vi.fn(async () => stored.ids.length);
  const rows = vi.fn(async (ids) => ids.filter((id) => id !== stored.lost).map((id) => ({ id })));
  const ids = async (limit) => stored.ids.slice(0, limit);
  const model = new ListModel({ key: 'test', topic: 'items', ids, count, rows, ...traits });
  const views = [];
  model.state.subscribe(() => {
    const state = model.state.value;
    const inView = state.ids?.slice(state.inView.top, state.inView.bottom) ?? [];
    const view = inView.map((id) => state.rows.get(id)?.id ?? '_').join('');
    if (view && view !== views.at(-1)) views.push(view);
  });
  return { model, views, count, rows };
}

const numbered = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index} `);

test('rows that arrive in bulk push in two at a time, and no place is ever blank', async () => {
  const stored = { ids: 'xyz'.split('') };
  const { model, views } = listOf(stored, { fillsInBulk: true });
  void model.show({ top: 0, bottom: 8 });
  await vi.runAllTimersAsync();
  stored.ids = 'abcdefghijxyz'.split('');
  model.reload();
  await vi.runAllTimersAsync();
  expect(views).toEqual(['xyz', 'abxyz', 'abcdxyz', 'abcdefxy', 'abcdefgh']);
});

test('a scrolled view stays on its rows, none of them ever blank, when hundreds arrive above', async () => {
  const stored = { ids: numbered('old', 100) };
  const { model, views } = listOf(stored, { fillsInBulk: true });
  void model.show({ top: 10, bottom: 12 });
  await vi.runAllTimersAsync();
  stored.ids = [...numbered('new', 700), ...stored.ids];
  model.reload();
  await vi.runAllTimersAsync();
  expect(views).toEqual(['old10 old11 ']);
  expect(model.state.value).toMatchObject({ drift: 700, inView: { top: 710, bottom: 712 }, total: 800 });
});

test('a view keeps its top row when others arrive both above and just below it', async () => {
  const stored = { ids: 'abcdefgh'.split('') };
  const { model, views } = listOf(stored, { fillsInBulk: true });
  void model.show({ top: 3, bottom: 5 });
  await vi.runAllTimersAsync();
  stored.ids = 'XYabcdZefgh'.split('');
  model.reload();
  await vi.runAllTimersAsync();
  expect(views).toEqual(['de', 'dZ']);
});

test.each(['dabcefgh', 'abcefghd'])(
  'a view does not follow a row that moves alone, as in %s',
  async (after) => {
    const stored = { ids: 'abcdefgh'.split('') };
    const { model } = listOf(stored);
    void model.show({ top: 3, bottom: 5 });
    await vi.runAllTimersAsync();
    stored.ids = after.split('');
    model.reload();
    await vi.runAllTimersAsync();
    expect(model.state.value.inView.top).toBe(3);
  },
);

test('scrolling on does not jump when rows have arrived above and are not announced yet', async () => {
  const stored = { ids: numbered('old', 100) };
  const { model, views } = listOf(stored, { fillsInBulk: true });
  void model.show({ top: 10, bottom: 12 });
  await vi.runAllTimersAsync();
  stored.ids = [...numbered('new', 30), ...stored.ids];
  void model.show({ top: 44, bottom: 46 });
  await vi.runAllTimersAsync();
  expect(views.at(-1)).toBe('old44 old45 ');
});

test('after a jump the view fills a few rows at a time, and a lost row is asked for once', async () => {
  const { model, views, rows } = listOf({ ids: 'abcdefghijklmnopqrstuvwxyz'.split(''), lost: 'v' });
  void model.show({ top: 0, bottom: 6 });
  await vi.runAllTimersAsync();
  void model.show({ top: 18, bottom: 24 });
  await vi.runAllTimersAsync();
  expect(views).toEqual(['abcdef', '______', 'st____', 'stu___', 'stu_wx']);
  expect(rows.mock.calls.flat(2).filter((id) => id === 'v')).toHaveLength(1);
  expect([...model.state.value.rows.keys()].sort().join('')).toBe('opqrstuvwxyz');
});

test('a list that is slow to count is not counted again for an edit, until it is scrolled', async () => {
  const stored = { ids: numbered('note', 500) };
  const { model, count } = listOf(stored, { isSlowToCount: true });
  void model.show({ top: 0, bottom: 8 });
  await vi.runAllTimersAsync();
  stored.ids.push('one more');
  model.reload();
  await vi.runAllTimersAsync();
  expect([count.mock.calls.length, model.state.value.total]).toEqual([1, 500]);
  void model.show({ top: 1, bottom: 9 });
  await vi.runAllTimersAsync();
  expect(model.state.value.total).toBe(501);
});

test('rows that came with ids are read again if the list changed while those were on their way', async () => {
  let [query, answered] = ['tr', ''];
  const ids = async () => {
    const asked = query;
    await new Promise((resolve) => setTimeout(resolve, 10));
    answered = asked;
    return ['a'];
  };
  const { model } = listOf({ ids: ['a'] }, { ids, rows: async () => [{ id: 'a', answered }] });
  void model.show({ top: 0, bottom: 8 });
  query = 'tra';
  model.reload();
  await vi.runAllTimersAsync();
  expect(model.state.value.rows.get('a')).toEqual({ id: 'a', answered: 'tra' });
});

test('a list opens on its head, and reads by id only what the head lacks', async () => {
  const head = vi.fn(async () => [{ id: 'a' }, { id: 'gone' }, { id: 'c' }]);
  const { model, views, rows } = listOf({ ids: ['a', 'b', 'c'] }, { head });
  await model.show({ top: 0, bottom: 3 });
  expect(views).toEqual(['abc']);
  expect(rows.mock.calls).toEqual([[['b']]]);
  model.reload();
  await vi.runAllTimersAsync();
  expect(head).toHaveBeenCalledOnce();
});

test('a row that changes while the head is being read is read again', async () => {
  const head = async () => {
    await Promise.resolve();
    model.reload();
    return [{ id: 'a', isOld: true }];
  };
  const { model } = listOf({ ids: ['a'] }, { head });
  void model.show({ top: 0, bottom: 3 });
  await vi.runAllTimersAsync();
  expect(model.state.value.rows.get('a')).toEqual({ id: 'a' });
});
