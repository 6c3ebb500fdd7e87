// What only a database shared by several servers can get wrong.
import { EventEmitter, once } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import type { Database } from './database';
import { captureLog, deviceWithVault, POSTGRES_URL, scratchPostgres, syncServer } from './testing';

const OWN_CONNECTIONS = `pg_stat_activity
  WHERE application_name = current_setting('application_name') AND pid <> pg_backend_pid()`;

/** Stops the next transaction after the first statement that matches. Resolves with the way to go on. */
async function pauseAfter(database: Database, statement: RegExp) {
  const events = new EventEmitter();
  const transaction = database.transaction.bind(database);
  vi.spyOn(database, 'transaction').mockImplementationOnce((kind, work) =>
    transaction(kind, (session) =>
      work({
        ...session,
        async query(sql, values) {
          const rows = await session.query<never>(sql, values);
          if (statement.test(sql) && events.emit('paused')) await once(events, 'resumed');
          return rows;
        },
      }),
    ),
  );
  await once(events, 'paused');
  return () => events.emit('resumed');
}

async function startTwoServers() {
  // Defaults that an administrator might have chosen, and that the store must not depend on.
  const connect = await scratchPostgres(
    '-c default_transaction_isolation=serializable -c synchronous_commit=off',
  );
  const [first, second] = [syncServer(connect), syncServer(connect)];
  const [slow, other] = await Promise.all([first.store.open(), second.store.open()]);
  const onSlow = await deviceWithVault(first.send);
  const untilBlocked = () =>
    vi.waitUntil(
      async () => (await other.query(`SELECT 1 FROM ${OWN_CONNECTIONS} AND wait_event_type = 'Lock'`)).length,
      30_000,
    );
  return { slow, other, onSlow, onOther: onSlow.twin(second.send), untilBlocked };
}

describe.skipIf(!POSTGRES_URL)('PostgreSQL (needs TEST_DATABASE_URL)', () => {
  test('servers that start together migrate once', async () => {
    const connect = await scratchPostgres();
    const databases = await Promise.all(Array.from({ length: 6 }, () => syncServer(connect).store.open()));
    expect(await databases[0]!.query('SELECT * FROM schema_versions')).toEqual([{ version: 1 }]);
  });

  test('a pull does not skip a record that commits late', async () => {
    const { slow, onSlow, onOther, untilBlocked } = await startTwoServers();
    const paused = pauseAfter(slow, /INSERT INTO marks/);
    const late = onSlow.push(['a', 'late']);
    const commit = await paused;
    const overtaking = onOther.twin().push(['b', 'overtaking']);
    await Promise.race([overtaking, untilBlocked()]);
    const meanwhile = await onOther.pull();
    commit();
    await Promise.all([late, overtaking]);
    expect(meanwhile.bodies).toEqual([]);
    expect((await onOther.pull(meanwhile.cursor)).bodies).toEqual(['late', 'overtaking']);
  });

  test('a page and its head come from one moment', async () => {
    const { slow, onSlow, onOther } = await startTwoServers();
    const { head } = await onOther.push(['a', 'old']);
    const paused = pauseAfter(slow, /FROM vaults/);
    const pull = onSlow.pull();
    const resume = await paused;
    await onOther.push(['a', 'new', 1]);
    resume();
    expect(await pull).toMatchObject({ bodies: ['old'], cursor: 1, head });
  });

  test('a push that races a delete leaves no record', async () => {
    const { slow, other, onSlow, onOther, untilBlocked } = await startTwoServers();
    const paused = pauseAfter(slow, /INSERT INTO marks/);
    const push = onSlow.push(['a', 'late']);
    const commit = await paused;
    const closing = onOther.closeVault();
    await untilBlocked();
    commit();
    await Promise.all([push, closing]);
    expect(await other.query('SELECT * FROM records')).toEqual([]);
  });

  test('a write waits for the disk', async () => {
    const { slow } = await startTwoServers();
    const rows = await slow.transaction('write', (session) => session.query('SHOW synchronous_commit'));
    expect(rows).toEqual([{ synchronous_commit: 'on' }]);
  });

  test('lost connections fail the push under way, and nothing after it', async () => {
    const { slow, other, onSlow } = await startTwoServers();
    captureLog();
    await Promise.all([onSlow.pull(), onSlow.pull()]);
    const paused = pauseAfter(slow, /INSERT INTO marks/);
    const push = onSlow.push(['a', 'cut off']);
    const commit = await paused;
    await other.query(`SELECT pg_terminate_backend(pid) FROM ${OWN_CONNECTIONS}`);
    await vi.waitUntil(async () => !(await other.query(`SELECT 1 FROM ${OWN_CONNECTIONS}`)).length, 30_000);
    commit();
    await expect(push).rejects.toMatchObject({ status: 503, code: 'unavailable', retryAfter: '5' });
    await onSlow.push(['a', 'again']);
    expect((await onSlow.pull()).bodies).toEqual(['again']);
  });
});
