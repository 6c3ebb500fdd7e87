import { afterEach, expect, test, vi } from 'vitest';
import { amend, type Stamped } from './stamps';

afterEach(() => void vi.useRealTimers());

test('a change outranks the one before it, even when the clock has gone back', () => {
  const blank: Stamped<{ read: boolean; starred: boolean }> = {
    id: 'a',
    read: false,
    starred: false,
    stamps: {},
  };
  vi.setSystemTime(5000);
  const read = amend(blank, { read: true });
  vi.setSystemTime(1000);
  expect(amend(read, { read: false, starred: true })).toEqual({
    id: 'a',
    read: false,
    starred: true,
    stamps: { read: 5001, starred: 1000 },
  });
});
