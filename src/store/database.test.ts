import 'fake-indexeddb/auto';
import { setTimeout as nextTurn } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { database } from './database';

test('a read that is aborted fails where it is awaited, and nowhere else', async () => {
  const onUncaught = vi.fn();
  process.on('unhandledRejection', onUncaught);
  onTestFinished(() => void process.off('unhandledRejection', onUncaught));
  const transaction = (await database()).transaction('notes');
  const reading = transaction.store.get('any');
  transaction.abort();
  await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  await nextTurn();
  expect(onUncaught).not.toHaveBeenCalled();
});
