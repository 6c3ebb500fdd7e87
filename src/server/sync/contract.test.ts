import { createHash } from 'node:crypto';
import { describe, expect, test, vi } from 'vitest';
import { PAGE_BYTES } from '../../sync/protocol';
import { RECORD_OVERHEAD_BYTES } from './limits';
import {
  captureLog,
  deviceWithVault,
  POSTGRES_URL,
  scratchPostgres,
  scratchSqlite,
  syncServer,
  TestDevice,
  type TestRecord,
} from './testing';

const TABLES = ['vaults', 'marks', 'records'];

const refused = (reply: Promise<unknown>, status: number, code: string) =>
  expect(reply).rejects.toMatchObject({ status, code });

function contract(scratch: typeof scratchSqlite) {
  async function start(settings?: Parameters<typeof syncServer>[1]) {
    const connect = await scratch();
    const { store, send } = syncServer(connect, settings);
    return { connect, store, send, database: await store.open(), device: await deviceWithVault(send) };
  }

  test('PUT makes a vault once, under the hash of its token, and GET only finds', async () => {
    const { send, device, database } = await start();
    const stranger = new TestDevice(send);
    await refused(stranger.vault('GET'), 404, 'no-vault');
    await refused(stranger.pull(), 404, 'no-vault');
    await refused(stranger.push(['a', '']), 404, 'no-vault');
    expect(await device.pull()).toEqual({ records: [], bodies: [], cursor: 0, head: device.head });
    const { head } = await device.push(['a', 'one']);
    expect([(await device.vault('PUT')).head, (await device.vault('GET')).head]).toEqual([head, head]);
    expect(await database.query('SELECT token_hash FROM vaults')).toEqual([
      { token_hash: createHash('sha256').update(device.token).digest('hex') },
    ]);
  });

  test('numbers records in order, and has every byte of them after a restart', async () => {
    const { device, store, connect } = await start();
    const everyByte = String.fromCharCode(...Array(256).keys());
    expect(await device.push(['a', everyByte], ['007', ''])).toMatchObject({ after: 0, head: { seq: 2 } });
    const { head } = await device.push(['a', 'more']);
    expect(await device.push()).toEqual({ after: 3, head });
    await store.close();

    const later = device.twin(syncServer(connect).send);
    expect(await later.pull()).toEqual({
      records: ['a', '007', 'a'].map((id, index) => ({ id, seq: index + 1 })),
      bodies: [everyByte, '', 'more'],
      cursor: 3,
      head,
    });
    expect((await later.pull(2)).bodies).toEqual(['more']);
  });

  test('a record replaces only what its device had seen of its id', async () => {
    const { device } = await start();
    await device.push(['a', 'old'], ['b', 'other'], ['a', 'seen']);
    await device.twin().push(['a', 'unseen']);
    await device.push(['a', 'first', 3], ['a', 'second', 3], ['b', 'beside', 1]);
    expect((await device.pull()).bodies).toEqual(['other', 'unseen', 'first', 'second', 'beside']);
  });

  test('a page ends at 1,000 records, or at the record that passes its size', async () => {
    const { device } = await start();
    await device.push(...Array.from({ length: 1000 }, (_, n): TestRecord => [`n${n}`, '.']));
    const half = 'h'.repeat(PAGE_BYTES / 2);
    await device.push(['a', half], ['b', half], ['c', '.']);
    await device.push(['large', 'l'.repeat(PAGE_BYTES + 2)], ['d', '.']);
    const pages = [];
    for (let cursor = 0; cursor < device.head.seq;) {
      const page = await device.pull(cursor);
      pages.push([page.records.length, page.bodies.join('').length]);
      cursor = page.cursor;
    }
    expect(pages).toEqual([
      [1000, 1000],
      [3, PAGE_BYTES + 1],
      [1, PAGE_BYTES + 2],
      [1, 1],
    ]);
  });

  test('an idle pull is one query', async () => {
    const { device, database } = await start();
    await device.push(['a', 'one']);
    const spies = [vi.spyOn(database, 'query'), vi.spyOn(database, 'transaction')];
    expect(await device.pull(1)).toMatchObject({ records: [], cursor: 1 });
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([1, 0]);
  });

  test('vaults cannot reach each other', async () => {
    const { device, send } = await start();
    const other = await deviceWithVault(send);
    await device.push(['a', 'mine']);
    expect(await other.push(['a', 'theirs'])).toMatchObject({ after: 0 });
    await other.push(['a', 'replaced', 1]);
    expect((await other.pull()).bodies).toEqual(['replaced']);
    other.head = device.head;
    await refused(other.pull(), 409, 'history-lost');
    await other.closeVault();
    expect((await device.pull()).bodies).toEqual(['mine']);
  });

  test('a restored backup is noticed, even once the sequence has caught up', async () => {
    const { device, database } = await start();
    await device.push(['a', 'saved']);
    const behind = device.twin();
    for (const table of TABLES) await database.query(`CREATE TABLE saved_${table} AS SELECT * FROM ${table}`);
    await device.push(['b', 'lost']);
    for (const table of TABLES) {
      await database.query(`DELETE FROM ${table}`);
      await database.query(`INSERT INTO ${table} SELECT * FROM saved_${table}`);
    }

    await refused(device.pull(2), 409, 'history-lost');
    await refused(behind.pull(2), 409, 'history-lost');
    await behind.push(['c', 'new']);
    await refused(device.pull(2), 409, 'history-lost');
    await refused(device.push(['c', 'blind', 2]), 409, 'history-lost');
    expect((await behind.pull()).bodies).toEqual(['saved', 'new']);
  });

  test('keeps the latest marks', async () => {
    const { device } = await start({ marksKept: 3 });
    const twins = [];
    for (let n = 0; n < 4; n++) {
      twins.push(device.twin());
      await device.push(['a', ''], ['b', '']);
    }
    const pulls = await Promise.allSettled([...twins, device].map((twin) => twin.pull()));
    const outcomes = pulls.map((pull) => (pull.status === 'rejected' ? pull.reason.code : 'read'));
    expect(outcomes).toEqual(['history-lost', 'history-lost', 'read', 'read', 'read']);
  });

  test('a push that fails half-way leaves nothing behind', async () => {
    const { device, database } = await start();
    const log = captureLog();
    await device.push(['a', 'kept']);
    const before = await device.pull();
    // Storing the mark is a push's last step.
    await database.query("INSERT INTO marks VALUES (1, 2, 'in-the-way')");
    await refused(device.push(['a', 'new', 1]), 503, 'unavailable');
    await refused(device.push(['a', 'new', 1]), 503, 'unavailable');
    expect(log).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/unique/i));
    expect(await device.pull()).toEqual(before);
  });

  test('a full vault refuses to grow, and may shrink while over its quota', async () => {
    const quota = { maxVaultBytes: 2 * RECORD_OVERHEAD_BYTES + 10 };
    const { device, store, connect } = await start(quota);
    await device.push(['a', '12345'], ['b', '12345']);
    await refused(device.push(['c', '']), 507, 'vault-full');
    await refused(device.push(['a', '123456', 2]), 507, 'vault-full');
    expect((await device.pull()).bodies).toEqual(['12345', '12345']);
    await device.push(['a', '54321', 2]);
    await store.close();

    const squeezed = device.twin(syncServer(connect, { maxVaultBytes: 1 }).send);
    await squeezed.push(['b', '1', 3]);
    await refused(squeezed.push(['b', '12', 4]), 507, 'vault-full');
    expect((await squeezed.pull()).bodies).toEqual(['54321', '1']);
  });

  test('a refused push does not harm those that arrive with it', async () => {
    const { device } = await start({ maxVaultBytes: 1000 });
    await device.push(['a', 'kept']);
    await Promise.all([
      device.twin().push(['b', 'before']),
      refused(device.twin().push(['a', 'x'.repeat(1000), 1]), 507, 'vault-full'),
      device.twin().push(['c', 'later']),
    ]);
    expect((await device.pull()).bodies.toSorted()).toEqual(['before', 'kept', 'later']);
  });

  test('makes no more vaults than allowed, even all at once', async () => {
    const { device, send } = await start({ maxVaults: 3 });
    const made = await Promise.allSettled(Array.from({ length: 6 }, () => deviceWithVault(send)));
    const refusals = made.flatMap((result) => (result.status === 'rejected' ? [result.reason.code] : []));
    expect(refusals).toEqual(Array(4).fill('server-full'));
    await device.vault('PUT');
    await device.closeVault();
    expect((await deviceWithVault(send)).head.seq).toBe(0);
  });

  test('DELETE erases a vault and closes it for good, even one that the server has lost', async () => {
    const { device, send, database } = await start();
    await device.push(['a', 'one']);
    for (const each of [device, new TestDevice(send)]) {
      await each.closeVault();
      await each.closeVault();
      for (const ask of [
        () => each.vault('PUT'),
        () => each.vault('GET'),
        () => each.pull(),
        () => each.push(),
      ]) {
        await refused(ask(), 410, 'vault-closed');
      }
    }
    expect(await database.query('SELECT seq FROM records UNION SELECT seq FROM marks')).toEqual([]);
  });

  test('refuses a newer schema', async () => {
    const { database, store, connect } = await start();
    await database.query('INSERT INTO schema_versions VALUES (99)');
    await store.close();
    await expect(syncServer(connect).store.open()).rejects.toThrow(/version 99.*update Commonplace/);
  });

  test('a reader among many writers gets every record once', async () => {
    const { device } = await start();
    const bodies = Array.from({ length: 60 }, (_, n) => String(n));
    const pushes = Promise.all(bodies.map((body) => device.twin().push(['a', body])));
    const seen = [];
    for (let cursor = 0; cursor < bodies.length;) {
      const page = await device.pull(cursor);
      seen.push(...page.bodies);
      cursor = page.cursor;
      await new Promise(setImmediate);
    }
    expect((await pushes).map(({ after }) => seen[after])).toEqual(bodies);
  });
}

describe('SQLite', () => contract(scratchSqlite));
describe.skipIf(!POSTGRES_URL)('PostgreSQL (needs TEST_DATABASE_URL)', () => contract(scratchPostgres));
