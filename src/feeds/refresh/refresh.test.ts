import 'fake-indexeddb/auto';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { stopListening } from '../../store/changes';
import { blankStatus, changeSubscriptions, readFeeds, saveFeedStatus } from '../../store/feeds';
import { mergeSubscriptions, readStamped } from '../../store/merge-stamped';
import { amend } from '../../store/stamps';
import { emptyDatabase, follow, titlesIn } from '../test-support';
import { refreshFeeds } from './refresh';
import { dueFeedIds } from './schedule';

vi.mock('../net/fetch', () => ({
  FEED_TYPES: '',
  fetchResource: async (url: string) => {
    const bytes = new TextEncoder().encode('<rss><channel><item><title>Tides</title></item></channel></rss>');
    return { url, status: 200, bytes };
  },
}));

beforeEach(emptyDatabase);
afterAll(stopListening);

test('of two subscriptions that have come to one address, one goes on and the other says so', async () => {
  await changeSubscriptions(['a', 'b'].map((id) => [id, { url: 'https://new.example/', subscribed: true }]));
  await refreshFeeds(['a', 'b'], { signal: new AbortController().signal, onProgress: () => {} });
  expect((await readFeeds()).map(({ status }) => status.problem?.kind)).toEqual(['merged', undefined]);
  expect(await titlesIn('all')).toEqual(['Tides']);
});

test('a feed that was gone is checked again once another device has given it a new address', async () => {
  await follow('a');
  await saveFeedStatus({
    ...blankStatus('a'),
    checkedAt: Date.now(),
    problem: { kind: 'http', status: 410 },
  });
  const [ours] = await readStamped('subscription', ['a']);
  const dueAfter = async (change: object) => {
    await mergeSubscriptions([amend(ours, change)]);
    return dueFeedIds(await readFeeds(), 60, Date.now());
  };
  expect(await dueAfter({ customTitle: 'Renamed' })).toEqual([]);
  expect(await dueAfter({ url: 'https://new.example/' })).toEqual(['a']);
});
