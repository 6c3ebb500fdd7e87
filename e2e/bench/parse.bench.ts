import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { readFeed } from '../../src/formats/feed/read';
import { rss } from '../support/feed-xml';
import { articlesOfFeed, feedTitleAt, FULL_LIBRARY } from './library/texts';
import { labelOf, peerPath } from './peers/install';
import { bench, report } from './support/bench';
import { median, repeat } from './support/figures';

const GENERATED = { ...FULL_LIBRARY, feeds: 100, articles: 3000 };
const WARM_UP_PASSES = 2;

/** The app's parser starts from bytes and finds their encoding. The peers take text, and get it for free. */
interface Input {
  bytes: Uint8Array;
  text: string;
}
type Parse = (input: Input) => unknown;

async function feedFiles(folder: string | undefined) {
  if (!folder) {
    return Array.from({ length: GENERATED.feeds }, (_, feed) =>
      Buffer.from(rss(feedTitleAt(feed), articlesOfFeed(feed, GENERATED))),
    );
  }
  const entries = await readdir(resolve(process.env.INIT_CWD ?? '', folder), {
    recursive: true,
    withFileTypes: true,
  });
  const files = entries.filter((entry) => entry.isFile());
  return Promise.all(files.map(({ parentPath, name }) => readFile(join(parentPath, name))));
}

async function isReadByAll(parsers: Parse[], input: Input) {
  try {
    for (const parse of parsers) await parse(input);
    return true;
  } catch {
    return false;
  }
}

bench('parsing beside peers', async () => {
  const require = createRequire(import.meta.url);
  const feedsmith = require(await peerPath('feedsmith'));
  const RssParser = require(await peerPath('rss-parser'));
  const parsers: Parse[] = [
    ({ bytes }) => readFeed({ bytes, url: 'https://site.example/feed.xml' }),
    ({ text }) => feedsmith.parseFeed(text),
    ({ text }) => new RssParser().parseString(text),
  ];

  // A parser that gives up on a file would seem fast, so only the files that all three read are timed.
  const inputs: Input[] = [];
  for (const bytes of await feedFiles(process.env.BENCH_FEEDS)) {
    const input = { bytes, text: new TextDecoder().decode(bytes) };
    if (await isReadByAll(parsers, input)) inputs.push(input);
  }
  expect(inputs.length, 'feeds that every parser reads').toBeGreaterThan(0);

  const pass = async () => {
    const times: number[] = [];
    for (const parse of parsers) {
      const start = performance.now();
      for (const input of inputs) await parse(input);
      times.push(performance.now() - start);
    }
    return times;
  };
  for (let turn = 0; turn < WARM_UP_PASSES; turn++) await pass();
  const passes = await repeat(7, pass);

  const timesOf = (parser: number) => passes.map((times) => times[parser]!);
  const megabytes = (inputs.reduce((sum, { bytes }) => sum + bytes.length, 0) / 1e6).toFixed(1);
  const feeds = `${inputs.length} ${process.env.BENCH_FEEDS ? 'given' : 'generated'} feeds (${megabytes} MB)`;
  report({ name: `Parse ${feeds}, in Node`, unit: 'ms' }, timesOf(0));
  for (const [index, peer] of (['feedsmith', 'rss-parser'] as const).entries()) {
    report({ name: `Parse them with ${labelOf(peer)}`, unit: 'ms' }, timesOf(index + 1));
    report({ name: `Parse: times as fast as ${peer} (the aim is 1.5)`, unit: '×', atLeast: 1 }, [
      median(timesOf(index + 1)) / median(timesOf(0)),
    ]);
  }
});
