import type { RequestListener } from 'node:http';
import { expect, test, vi } from 'vitest';
import { database, write } from '../../store/database';
import { storeFullText } from '../../store/full-texts';
import { putItemRows, ROW_STORES } from '../../store/item-rows';
import { readItemRow, setItemState } from '../../store/items';
import { readPictureUsage } from '../../store/pictures';
import { writeSetting } from '../../store/settings';
import {
  context,
  dropItem,
  FEED_ID,
  pathsAskedOf,
  skipHours,
  startWeb,
  storeItems,
} from '../offline/test-support';
import { follow } from '../test-support';
import { storePictures } from './store-pictures';

const gif = (bytes: number) => Buffer.alloc(bytes).fill('GIF89a\x40\x00\x30\x00', 0, 10);

/** One item for each letter, with a picture of that name, the newest first. */
async function library(
  letters: string,
  answer: RequestListener = (_, response) => void response.end(gif(300_000)),
) {
  const host = await startWeb(answer);
  const ids = await storeItems(
    letters.split('').map((name) => ({ content: `<img src="${host.origin}/${name}">` })),
  );
  return {
    host,
    idsOf: (wanted: string) => wanted.split('').map((name) => ids[letters.indexOf(name)]!),
    /** Resolves with the letters that are stored afterwards. */
    run: async (signal = context.signal) => {
      await storePictures(signal);
      return (await (await database()).getAllKeys('pictures')).map((address) => address.at(-1)).join('');
    },
  };
}

test('the budget goes to kept items, then to the newest, and nothing is fetched twice to learn its size', async () => {
  const { host, idsOf, run } = await library('abcdefghijkl');
  await writeSetting('pictureMegabytes', 1);
  await setItemState(idsOf('l'), { starred: true });
  expect(await run()).toBe('abl');
  const asked = host.requests.length;
  expect(asked).toBeLessThan(8);
  expect(await run()).toBe('abl');
  expect(host.requests).toHaveLength(asked);

  await setItemState(idsOf('k'), { clipped: true, read: true });
  expect(await run()).toBe('akl');
  expect(await readPictureUsage()).toEqual({ count: 3, bytes: 900_000 });
  await writeSetting('pictureMegabytes', 10);
  expect(await run()).toBe('abcdefghijkl');
  await writeSetting('pictureMegabytes', 0);
  expect(await run()).toBe('');
});

test('pictures outlast reading by a day, and their item not at all', async () => {
  const { idsOf, run } = await library('abcd');
  await setItemState(idsOf('d'), { read: true });
  expect(await run()).toBe('abc');
  await setItemState(idsOf('a'), { read: true });
  await dropItem(idsOf('b')[0]!);
  expect(await run()).toBe('ac');
  skipHours(25);
  expect(await run()).toBe('c');
});

test('pictures outlast unsubscribing by a day, so that Undo needs no network', async () => {
  const { run } = await library('ab');
  await run();
  await follow(FEED_ID, false);
  expect(await run()).toBe('ab');
  skipHours(25);
  expect(await run()).toBe('');
});

test('a text that arrives after its item was looked into brings its pictures', async () => {
  const { host, idsOf, run } = await library('a');
  expect(await run()).toBe('a');
  const id = idsOf('a')[0]!;
  const row = (await readItemRow(id))!;
  await storeFullText(
    { id, content: `<img src="${host.origin}/b">`, language: null, isSetAside: false },
    row,
  );
  expect(await run()).toBe('ab');
  const edited = { ...row, thumbnail: `${host.origin}/c` };
  await write(ROW_STORES, (transaction) => putItemRows(transaction, [edited], 'text'));
  expect(await run()).toBe('abc');
});

test('a call that is stopped evicts nothing', async () => {
  const { run } = await library('ab');
  await run();
  expect(await run(AbortSignal.abort())).toBe('ab');
});

test('what may pass is tried five times, further and further apart, and the rest once', async () => {
  const { host, run } = await library('abc', ({ url }, response) => {
    if (url === '/c') response.end(gif(10_000_001));
    else response.writeHead(url === '/a' ? 500 : 404).end();
  });
  const tries = [];
  for (const hours of [0, 0, 0.1, 0.5, 0.6, 7, 25, 1000]) {
    skipHours(hours);
    expect(await run()).toBe('');
    tries.push(pathsAskedOf(host).filter((path) => path === '/a').length);
  }
  expect(tries).toEqual([1, 1, 2, 2, 3, 4, 5, 5]);
  expect(host.requests).toHaveLength(7);
});

test('a host gets two requests at once, and none for as long as it asks', async () => {
  let isBusy = true;
  const { host, run } = await library('abcdef', (_, response) => {
    response.writeHead(isBusy ? 429 : 200, { 'retry-after': '7200' }).end(gif(100));
  });
  await run();
  isBusy = false;
  skipHours(1);
  expect(await run()).toBe('');
  expect(host.requests).toHaveLength(2);
  skipHours(1.1);
  expect(await run()).toBe('abcdef');
});

test('a full disk gets room back, and is left alone for some hours', async () => {
  const { host, idsOf, run } = await library('abcd', (_, response) => void response.end(gif(10_000_000)));
  await setItemState(idsOf('d'), { read: true });
  await run();
  await setItemState(idsOf('d'), { read: false });
  const put = vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementationOnce(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  expect(await run()).toBe('a');
  put.mockRestore();
  expect(await run()).toBe('a');
  expect(host.requests).toHaveLength(4);
  skipHours(7);
  expect(await run()).toBe('abcd');
});
