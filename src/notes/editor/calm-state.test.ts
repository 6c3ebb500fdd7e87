import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Cell } from '../../ui/cell';
import type { SaveState } from '../note-writer';
import { followCalmly } from './calm-state';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('document', { hidden: false });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function typeKeys(count: number) {
  const state = new Cell<SaveState>('new');
  const shown: SaveState[] = [];
  followCalmly(state, (next) => next !== shown.at(-1) && shown.push(next));
  for (let key = 0; key < count; key++) {
    vi.advanceTimersByTime(700);
    state.value = 'saving';
    state.value = 'saved';
  }
  return { state, shown };
}

test('a single edit shows as saved at once', () => {
  expect(typeKeys(1).shown).toEqual(['new', 'saving', 'saved']);
});

test('typing shows as saving until a pause, and the edit after that as saved at once', () => {
  const { state, shown } = typeKeys(50);
  expect(shown).toEqual(['new', 'saving', 'saved', 'saving', 'saved', 'saving']);
  vi.advanceTimersByTime(1000);
  expect(shown.at(-1)).toBe('saved');
  state.value = 'saving';
  state.value = 'saved';
  expect(shown.slice(-3)).toEqual(['saved', 'saving', 'saved']);
});

test('a write that outlasts the pause is not shown as saved', () => {
  const { state, shown } = typeKeys(5);
  state.value = 'saving';
  vi.advanceTimersByTime(10_000);
  expect(shown.at(-1)).toBe('saving');
});

test('a failure, and the save that mends it, show at once', () => {
  const { state, shown } = typeKeys(5);
  state.value = 'failed';
  state.value = 'saved';
  expect(shown.slice(-2)).toEqual(['failed', 'saved']);
});
