import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { Client } from 'undici';
import { readFrames, writeFrames } from '../../src/formats/frames';
import {
  SYNC_PATHS,
  TOKEN_HEADER,
  type Checkpoint,
  type PullReply,
  type PushReply,
  type VaultReply,
} from '../../src/sync/protocol';
import { findPostgres, withPostgres } from '../../src/tooling/postgres.js';
import { startServer } from '../support/app-server';
import { bench, report } from './support/bench';
import { percentile, repeat } from './support/figures';

const DEVICES = 200;
const DEVICES_IN_A_VAULT = 2;
const NOTES_IN_A_DEVICE = 10;
const RECORD = randomBytes(1024);

/** In each round a device pushes an edit and pulls. */
const LOADS = [
  { name: 'a round every 3 s', rounds: 4, everyMs: 3000 },
  { name: 'flat out', rounds: 25, everyMs: 0 },
];

type Latencies = Record<'push' | 'pull', number[]>;

const sleepUntil = (time: number) => new Promise((wake) => setTimeout(wake, time - performance.now()));

/** A device with a connection of its own. */
async function joinVault(url: string, token: string, name: string) {
  const client = new Client(url);
  async function ask(method: string, path: string, body?: Uint8Array) {
    const reply = await client.request({
      method,
      path: `/${path}`,
      body,
      headers: { [TOKEN_HEADER]: token },
    });
    if (reply.statusCode !== 200) throw new Error(`${method} ${path}: ${await reply.body.text()}`);
    return reply.body;
  }

  let checkpoint: Checkpoint = ((await (await ask('PUT', SYNC_PATHS.vault)).json()) as VaultReply).head;
  let cursor = 0;
  return {
    async push(round: number) {
      const records = [{ id: `${name}-${round % NOTES_IN_A_DEVICE}`, replacesUpTo: cursor }];
      const reply = await ask('POST', SYNC_PATHS.records, writeFrames({ checkpoint, records }, [RECORD]));
      checkpoint = ((await reply.json()) as PushReply).head;
    },
    async pull() {
      const query = `after=${cursor}&seq=${checkpoint.seq}&mark=${checkpoint.mark}`;
      const reply = await ask('GET', `${SYNC_PATHS.records}?${query}`);
      const page = readFrames(new Uint8Array(await reply.arrayBuffer())).head as PullReply;
      ({ cursor, head: checkpoint } = page);
    },
    cursor: () => cursor,
    close: () => client.close(),
  };
}

async function runLoad(url: string, { rounds, everyMs }: (typeof LOADS)[number]) {
  const tokens = Array.from({ length: DEVICES / DEVICES_IN_A_VAULT }, () =>
    randomBytes(32).toString('base64url'),
  );
  const devices = await Promise.all(
    Array.from({ length: DEVICES }, (_, n) => joinVault(url, tokens[n % tokens.length]!, `device${n}`)),
  );
  const latencies: Latencies = { push: [], pull: [] };
  const start = performance.now();
  await Promise.all(
    devices.map(async (device, n) => {
      for (let round = 0; round < rounds; round++) {
        if (everyMs) await sleepUntil(start + (round + n / DEVICES) * everyMs);
        for (const step of ['push', 'pull'] as const) {
          const sentAt = performance.now();
          await device[step](round);
          latencies[step].push(performance.now() - sentAt);
        }
      }
    }),
  );
  const perSecond = (2 * DEVICES * rounds * 1000) / (performance.now() - start);

  for (const device of devices) {
    await device.pull();
    expect(device.cursor()).toBe(rounds * DEVICES_IN_A_VAULT);
    await device.close();
  }
  return { perSecond, latencies };
}

async function measure(database: string, data: string, flags: string[]) {
  const server = await startServer({ data, flags: [...flags, '--max-vaults', '1000000'] });
  try {
    for (const load of LOADS) {
      const runs = await repeat(1, () => runLoad(server.url, load));
      const name = `Sync server, ${database}, ${DEVICES} devices, ${load.name}`;
      if (!load.everyMs) {
        report(
          { name: `${name}: throughput`, unit: 'requests/s' },
          runs.map(({ perSecond }) => perSecond),
        );
      }
      for (const step of ['push', 'pull'] as const) {
        report(
          { name: `${name}: ${step}, 99th percentile`, unit: 'ms' },
          runs.map(({ latencies }) => percentile(latencies[step], 99)),
        );
      }
    }
  } finally {
    await server.stop();
  }
}

bench('the sync server on SQLite', ({ scratch }) => measure('SQLite', join(scratch, 'data'), []));

bench('the sync server on PostgreSQL', async ({ scratch }) => {
  const programs = findPostgres();
  if (!programs) throw new Error('This measure needs PostgreSQL installed, and starts a throwaway one.');
  await withPostgres(programs, (url) =>
    measure('PostgreSQL', join(scratch, 'data'), ['--database-url', url]),
  );
});
