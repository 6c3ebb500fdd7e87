import { Pool, TypeOverrides, types, type PoolClient } from 'pg';
import { ApiFailure } from '../errors';
import type { Database, Session, TransactionKind, Value } from './database';

const POOL_SETTINGS = {
  max: 10,
  connectionTimeoutMillis: 30_000,
  query_timeout: 60_000,
  keepAlive: true,
  fallback_application_name: 'commonplace',
};

/** Any number would do, as long as every server uses the same. */
const EXCLUSIVE_LOCK = 0x636f6d6d;

// Whatever the database's defaults, a write sees what was committed while it waited for a lock, and waits for
// the disk. The timeout frees the locks of a server that has vanished.
const BEGIN_WRITE = `
  BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL idle_in_transaction_session_timeout = '30s';
  SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off';`;

const BEGIN: Record<TransactionKind, string> = {
  snapshot: 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY',
  write: BEGIN_WRITE,
  exclusive: `${BEGIN_WRITE} SELECT pg_advisory_xact_lock(${EXCLUSIVE_LOCK});`,
};

function typeOf(value: Value): string {
  if (value instanceof Uint8Array) return 'bytea';
  return typeof value === 'number' ? 'bigint' : 'text';
}

function sessionOn(connection: Pool | PoolClient): Session {
  const query = async <Row>(sql: string, values?: Value[]): Promise<Row[]> =>
    (await connection.query(sql, values)).rows as Row[];
  return {
    query,
    async queryEach(sql, rows) {
      if (rows.length === 0) return [];
      let position = 0;
      const tuples = rows.map((row) => `(${row.map((value) => `$${++position}::${typeOf(value)}`).join()})`);
      return query(sql.split('$rows').join(tuples.join()), rows.flat());
    },
  };
}

/** Connections are made as they are needed, so the pool outlives a restart of the database. */
export function connectToPostgres(url: string): Database {
  const parsers = new TypeOverrides();
  parsers.setTypeParser(types.builtins.INT8, Number);
  const pool = new Pool({ ...POOL_SETTINGS, connectionString: url, types: parsers });
  // A lost connection also fails the query that uses it. Without listeners it would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));

  return {
    dialect: { bytesType: 'BYTEA', lockRows: 'FOR UPDATE' },
    ...sessionOn(pool),
    async transaction(kind, work) {
      const client = await pool.connect();
      let isReusable = false;
      try {
        await client.query(BEGIN[kind]);
        const result = await work(sessionOn(client));
        await client.query('COMMIT');
        isReusable = true;
        return result;
      } catch (error) {
        // After any other error the connection may hang. Dropping it rolls back too.
        if (error instanceof ApiFailure) {
          await client.query('ROLLBACK');
          isReusable = true;
        }
        throw error;
      } finally {
        client.release(!isReusable);
      }
    },
    close: () => pool.end(),
  };
}
