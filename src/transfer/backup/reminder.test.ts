import 'fake-indexeddb/auto';
import { afterAll, expect, test, vi } from 'vitest';
import { stopListening } from '../../store/changes';
import { replaceSyncState } from '../../store/sync-state';
import { isReminderDue, putOffReminder } from './reminder';
import { writeNote } from './test-support';

afterAll(stopListening);

function isDueOn(day: number, isPersistent: boolean | null = false) {
  vi.setSystemTime(day * 86_400_000);
  return isReminderDue(isPersistent);
}

test('the reminder waits for something to keep, and comes seldom and only when it is needed', async () => {
  expect([await isDueOn(0), await isDueOn(100)]).toEqual([false, false]);
  await writeNote('a', 'Precious');
  expect([await isDueOn(100), await isDueOn(102), await isDueOn(103)]).toEqual([false, false, true]);
  await putOffReminder('dismissed');
  expect([await isDueOn(116), await isDueOn(117)]).toEqual([false, true]);
  await putOffReminder('backedUp');
  expect([await isDueOn(146), await isDueOn(147)]).toEqual([false, true]);
  expect([await isDueOn(147, true), await isDueOn(147, null)]).toEqual([false, false]);
  // The clock is put right.
  expect([await isDueOn(10), await isDueOn(13)]).toEqual([false, true]);
  await replaceSyncState({ secret: 'key' });
  expect(await isDueOn(13)).toBe(false);
});
