import type { RequestListener } from 'node:http';
import { expect, test, vi } from 'vitest';
import { sweepLeftovers } from '../../store/leftovers';
import {
  deleteDownload,
  queueDownload,
  readDownload,
  readDownloadedFile,
  readPosition,
  recordingId,
  storePosition,
} from '../../store/recordings';
import { context, dropItem, pathsAskedOf, startWeb, storeItems } from '../offline/test-support';
import { downloadRecording } from './download';
import { PIECE_BYTES } from './pieces';

const ID = 'almanac-1/0';
const episode = (size: number, fill = 'sound') => Buffer.alloc(size, fill).fill('ID3\x03', 0, 4);

function ranges(
  file: Buffer,
  headers: Record<string, string> = {},
  total: number | '*' = file.length,
): RequestListener {
  return (request, response) => {
    const [from = 0, to = 0] = request.headers.range!.match(/\d+/g)!.map(Number);
    if (from >= file.length) return void response.writeHead(416).end();
    const piece = file.subarray(from, to + 1);
    const range = `bytes ${from}-${from + piece.length - 1}/${total}`;
    response.writeHead(206, { 'content-range': range, ...headers }).end(piece);
  };
}

const whole =
  (body: Buffer | string, status = 200): RequestListener =>
  (_, response) =>
    void response.writeHead(status).end(body);

/** Each answer serves one request, and the last all the rest. */
async function download(answers: RequestListener[], type = 'audio/mpeg') {
  const host = await startWeb((...exchange) =>
    (answers.length > 1 ? answers.shift() : answers[0])!(...exchange),
  );
  const run = async () => {
    await queueDownload(ID, `${host.origin}/episode`, type);
    await downloadRecording(ID, context);
    return readDownload(ID);
  };
  return { host, run, outcome: await run() };
}

async function expectFile(expected: Buffer) {
  const stored = (await readDownload(ID))!;
  expect(stored).toMatchObject({ isComplete: true, problem: null, received: expected.length });
  expect(Buffer.from(await (await readDownloadedFile(stored)).arrayBuffer()).equals(expected)).toBe(true);
}

const first = episode(PIECE_BYTES + 100);
const edited = episode(PIECE_BYTES + 100, 'noise');
const editedLate = Buffer.from(first)
  .fill('x', 1000, 1010)
  .fill('x', PIECE_BYTES + 10);
const even = episode(PIECE_BYTES);
const short = episode(5000);

test.each<[string, RequestListener[], Buffer]>([
  ['in pieces', [ranges(first)], first],
  ['of exactly one piece, with no stated size', [ranges(even, {}, '*')], even],
  ['from a host that ignores ranges', [whole(first)], first],
  ['from a host that starts to ignore them', [ranges(first), whole(edited)], edited],
  ['whose bytes change midway', [ranges(first), ranges(edited)], edited],
  [
    'whose ETag changes midway',
    [ranges(first, { etag: 'a' }), ranges(editedLate, { etag: 'b' })],
    editedLate,
  ],
  ['that shrinks midway', [ranges(first), ranges(short)], short],
])('a file %s arrives whole', async (_, answers, expected) => {
  await download(answers);
  await expectFile(expected);
});

test('a redirect is followed once, and a failed download goes on from its last piece', async () => {
  const redirect: RequestListener = (_, response) => void response.writeHead(302, { location: '/cdn' }).end();
  const { host, run, outcome } = await download([redirect, ranges(first), whole('', 503), ranges(first)]);
  expect(outcome).toMatchObject({ received: PIECE_BYTES, problem: { kind: 'http', status: 503 } });
  await run();
  await expectFile(first);
  expect(pathsAskedOf(host)).toEqual(['/episode', '/cdn', '/cdn', '/episode']);
});

test.each<[string, RequestListener[]]>([
  ['not-a-recording', [whole('<html><body>Please log in')]],
  ['too-large', [ranges(first, {}, 2_000_000_001)]],
  ['only-whole', [whole(episode(27_000_000))]],
  ['keeps-changing', [first, edited, first, edited, first, edited].map((file) => ranges(file))],
])('%s is reported, and takes no room', async (fault, answers) => {
  const { outcome } = await download(answers);
  expect(outcome).toMatchObject({ received: 0, problem: { kind: 'download', fault } });
  expect((await readDownloadedFile(outcome!)).size).toBe(0);
});

test('a download that loses the network stays queued, and goes on by itself', async () => {
  const lose: RequestListener = ({ socket }) => {
    vi.stubGlobal('navigator', { onLine: false });
    socket.destroy();
  };
  const answers = [ranges(first), lose];
  const { outcome } = await download(answers);
  expect(outcome).toMatchObject({ received: PIECE_BYTES, problem: null });
  answers[0] = ranges(first);
  await downloadRecording(ID, context);
  await expectFile(first);
});

test('a download that another tab cancels stays cancelled', async () => {
  const { outcome } = await download([
    (...exchange) => void deleteDownload(ID).then(() => ranges(first)(...exchange)),
  ]);
  expect(outcome).toBeNull();
});

test.each(['text/html', 'image/svg+xml', 'audio/x+xml', 'audio/mpeg,text/html', ''])(
  'a file labelled "%s" cannot open as a page',
  async (type) => {
    const { outcome } = await download([whole(short)], type);
    expect((await readDownloadedFile(outcome!)).type).toBe('application/octet-stream');
  },
);

test('a download and its position go when their item does', async () => {
  const host = await startWeb(whole(short));
  const items = await storeItems([{ title: 'Kept' }, { title: 'Gone' }]);
  const ids = items.map((item) => recordingId(item, 0));
  for (const id of ids) {
    await queueDownload(id, host.origin, null);
    await downloadRecording(id, context);
    await storePosition(id, 7);
  }
  const gone = (await readDownload(ids[1]!))!;
  await dropItem(items[1]!);
  await sweepLeftovers();
  expect(await Promise.all(ids.map(readDownload))).toMatchObject([{ isComplete: true }, null]);
  expect(await Promise.all(ids.map(readPosition))).toEqual([7, 0]);
  expect((await readDownloadedFile(gone)).size).toBe(0);
});
