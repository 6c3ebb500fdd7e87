import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeFrames } from '../../formats/frames';
import { MAX_RECORD_BYTES, MAX_REQUEST_BYTES, SYNC_PATHS } from '../../sync/protocol';
import { scratchFolder, startTestServer } from '../testing';
import { SYNC_RATES } from './limits';
import { connectToSqlite } from './sqlite';
import {
  captureLog,
  deviceWithVault,
  heldBack,
  pushFrames,
  scratchSqlite,
  syncServer,
  TestDevice,
} from './testing';

const inMemory = () => connectToSqlite(':memory:');
const badRequest = (cause: string) => ({
  status: 400,
  code: 'bad-request',
  message: expect.stringContaining(cause),
});

test('only making a vault needs the access code', async () => {
  const { origin } = await startTestServer({ accessCode: 'the-code' });
  const owner = new TestDevice(fetch, undefined, `${origin}/`);
  const guest = owner.twin();
  await expect(guest.vault('PUT')).rejects.toMatchObject({ status: 401, code: 'access-code-needed' });
  await expect(guest.closeVault()).rejects.toMatchObject({ code: 'no-vault' });
  owner.headers = { authorization: 'Bearer the-code' };
  await owner.vault('PUT');

  await (await guest.vault('PUT')).push(['a', 'one']);
  expect((await guest.pull()).bodies).toEqual(['one']);
  const found = await guest.request('GET', SYNC_PATHS.vault);
  expect(found.headers.get('cache-control')).toBe('no-store');
  await guest.closeVault();
  await guest.closeVault();
  await expect(owner.vault('PUT')).rejects.toMatchObject({ code: 'vault-closed' });
  guest.headers = { 'sec-fetch-site': 'cross-site' };
  await expect(guest.pull()).rejects.toMatchObject({ code: 'foreign-origin' });
});

const checkpoint = { seq: 0, mark: 'm' };
const withRecord = (record: unknown) => writeFrames({ checkpoint, records: [record] }, [new Uint8Array()]);

test.each([
  ['The head is not JSON', new Uint8Array()],
  ['cut off', withRecord({}).subarray(0, -1)],
  ['more than 1000 bodies', writeFrames({}, Array(1001).fill(new Uint8Array()))],
  ['The head must be an object', writeFrames(null)],
  ['checkpoint must be an object', writeFrames({ records: [] })],
  ['checkpoint.seq must be a whole number', writeFrames({ checkpoint: { seq: '0', mark: 'm' } })],
  ['checkpoint.mark must be', writeFrames({ checkpoint: { seq: 0, mark: '\0' } })],
  ['one entry for each body (0)', writeFrames({ checkpoint, records: [{}] })],
  ['records[0] must be an object', withRecord([])],
  ['records[0].id must be 1 to 64', withRecord({ id: 'a'.repeat(65), replacesUpTo: 0 })],
  ['records[0].replacesUpTo must be a whole number', withRecord({ id: 'a', replacesUpTo: -1 })],
  ['no greater than checkpoint.seq (0)', withRecord({ id: 'a', replacesUpTo: 1 })],
])('refuses a push with "%s"', async (cause, body) => {
  const device = await deviceWithVault(syncServer(inMemory).send);
  await expect(device.post(body)).rejects.toMatchObject(badRequest(cause));
});

test.each([
  ['seq=0&mark=m', 'after must be'],
  ['after=1e3&seq=0&mark=m', 'after must be'],
  ['after=0&seq=99999999999999999999&mark=m', 'seq must be'],
  ['after=0&seq=0&mark=', 'mark must be'],
])('refuses the pull %s', async (query, cause) => {
  const pull = new TestDevice(syncServer(inMemory).send).request('GET', `${SYNC_PATHS.records}?${query}`);
  await expect(pull).rejects.toMatchObject(badRequest(cause));
});

test.each(['', 'short', '+'.repeat(43)])('refuses the token "%s"', async (token) => {
  const device = new TestDevice(syncServer(inMemory).send, token);
  await expect(device.vault('PUT')).rejects.toMatchObject(badRequest('vault-token header'));
});

test('refuses too large a record or request, whether or not its length is announced', async () => {
  const device = await deviceWithVault(syncServer(inMemory).send);
  const tooLarge = (limit: string) => ({ status: 413, message: expect.stringContaining(limit) });
  await expect(device.push(['a', 'x'.repeat(MAX_RECORD_BYTES + 1)])).rejects.toMatchObject(tooLarge('32 MB'));
  await expect(device.post(new Uint8Array(MAX_REQUEST_BYTES + 1))).rejects.toMatchObject(tooLarge('33 MB'));
  device.headers = { 'content-length': String(MAX_REQUEST_BYTES + 1) };
  await expect(device.push()).rejects.toMatchObject(tooLarge('33 MB'));
});

test('limits the rate of each vault apart', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const { send } = syncServer(inMemory, { rates: { ...SYNC_RATES, burst: 2, requestsPerSecond: 0.5 } });
  const device = await deviceWithVault(send);
  await device.pull();
  await expect(device.pull()).rejects.toMatchObject({ status: 429, code: 'rate-limited', retryAfter: '2' });
  await deviceWithVault(send);
  vi.advanceTimersByTime(2000);
  await device.pull();
});

test('limits the bytes of the pushes in flight, and frees those of one that breaks off', async () => {
  const { send } = syncServer(inMemory, { rates: { ...SYNC_RATES, maxBytesInFlight: 1500 } });
  const device = await deviceWithVault(send);
  const frames = pushFrames(device.head, [['a', 'x'.repeat(1000)]]);
  const { body, finish } = heldBack(frames);
  const slow = device.post(body);
  await new Promise(setImmediate);
  await expect(device.post(frames)).rejects.toMatchObject({ code: 'rate-limited', retryAfter: '2' });
  finish();
  await slow;

  const broken = new ReadableStream({
    start: (stream) => stream.enqueue(frames),
    pull: (stream) => stream.error(new Error('reset')),
  });
  await expect(device.post(broken)).rejects.toMatchObject(badRequest('broke off'));
  expect((await device.post(frames)).head.seq).toBe(2);
});

test('on a full disk it acknowledges only what it stored, and logs the cause', async () => {
  const log = captureLog();
  const { store, send } = syncServer(await scratchSqlite());
  const device = await deviceWithVault(send);
  await (await store.open()).query('PRAGMA max_page_count = 30');
  const pushes = ['small', 'x'.repeat(1_000_000)].map((body) => device.twin().push(['a', body]));
  const [small, large] = await Promise.allSettled(pushes);
  expect(large).toMatchObject({ reason: { code: 'unavailable' } });
  expect(log).toHaveBeenCalledWith(expect.stringContaining('disk is full'));
  expect((await device.pull()).bodies).toEqual(small!.status === 'fulfilled' ? ['small'] : []);
});

test('is unavailable while its file cannot be made, and recovers', async () => {
  const log = captureLog();
  const obstacle = join(scratchFolder({ data: '' }), 'data');
  const { send } = syncServer(() => connectToSqlite(join(obstacle, 'sync.db')));
  await expect(deviceWithVault(send)).rejects.toMatchObject({ status: 503, code: 'unavailable' });
  expect(log).toHaveBeenCalledWith(expect.stringContaining(obstacle));
  rmSync(obstacle);
  expect((await deviceWithVault(send)).head.seq).toBe(0);
});
