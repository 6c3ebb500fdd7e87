import { expect, test } from 'vitest';
import { DAY_MS, MINUTE_MS } from '../../formats/durations';
import { blankStatus } from '../../store/feeds';
import { FetchError } from '../net/problem';
import { feedAt } from '../test-support';
import { afterFailure, afterSuccess, dueFeedIds, validatorsFor } from './schedule';

const NOW = Date.UTC(2025, 2, 3, 12);
const ago = (minutes) => NOW - minutes * MINUTE_MS;
const http = (status) => ({ kind: 'http', status });

test.each([
  ['never fetched, even when refreshing is left to the reader', {}, 0, true],
  ['left to the reader', { checkedAt: ago(9999) }, 0, false],
  ['just inside the interval', { checkedAt: ago(29) }, 30, false],
  ['at the interval', { checkedAt: ago(30) }, 30, true],
  ['after three failures, too soon', { checkedAt: ago(119), failures: 3 }, 30, false],
  ['after three failures', { checkedAt: ago(120), failures: 3 }, 30, true],
  ['after a day, however often it failed', { checkedAt: ago(1440), failures: 5000 }, 30, true],
  ['retired', { checkedAt: ago(9999), problem: http(410) }, 30, false],
  ['asked to wait', { checkedAt: ago(60), retryAt: ago(-1) }, 30, false],
  [
    'last checked by a clock that was a year ahead',
    { checkedAt: ago(-525_600), retryAt: ago(-525_660) },
    30,
    true,
  ],
])('due or not: %s', (_, status, minutes, isDue) => {
  expect(dueFeedIds([feedAt('https://a.example/', {}, status)], minutes, NOW)).toHaveLength(Number(isDue));
});

test('a 429 rests its whole host and a 503 only its feed; the longest unchecked go first', () => {
  const resting = (status) => ({ retryAt: ago(-5), problem: http(status) });
  const feeds = [
    feedAt('https://a.example/1', {}, resting(429)),
    feedAt('https://a.example/2'),
    feedAt('https://b.example/1', {}, resting(503)),
    feedAt('https://b.example/2', {}, { checkedAt: ago(40) }),
    feedAt('https://c.example/1', {}, { checkedAt: ago(50) }),
    feedAt('https://c.example/2', { subscribed: false }),
  ];
  expect(dueFeedIds(feeds, 30, NOW)).toEqual(['https://c.example/1', 'https://b.example/2']);
});

test.each([
  [503, '120', 0, 2],
  [503, new Date(ago(-10)).toUTCString(), 0, 10],
  [503, '99999999999999999999', 0, 1440],
  [503, 'soon', 0, null],
  [500, null, 0, null],
  [429, null, 0, 15],
  [429, null, 2, 60],
  [429, '0', 0, 15],
  [429, new Date(ago(10)).toUTCString(), 0, 15],
])(
  'HTTP %i with Retry-After %s after %i failures rests for %s minutes',
  (code, retryAfter, failures, minutes) => {
    const status = afterFailure(
      { ...blankStatus('a'), failures },
      new FetchError(http(code), retryAfter),
      NOW,
    );
    expect(status).toMatchObject({ failures: failures + 1, retryAt: minutes && ago(-minutes) });
  },
);

test('"not modified" does not put off the unconditional fetch, and success forgets failures', () => {
  const stored = { ...blankStatus('a'), etag: '"1"', downloadedAt: NOW, failures: 2, problem: http(500) };
  const reply = { status: 304, etag: null, lastModified: 'Monday' };
  const status = afterSuccess(stored, reply, NOW + 2 * DAY_MS);
  expect(status).toMatchObject({ failures: 0, problem: null });
  expect(validatorsFor(status, NOW + 2 * DAY_MS)).toEqual({
    'if-none-match': '"1"',
    'if-modified-since': 'Monday',
  });
  expect(validatorsFor(status, NOW + 3 * DAY_MS)).toEqual({});
});
