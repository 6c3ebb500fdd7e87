import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type Libsql from 'libsql';
import { OWNER_ONLY } from '../access-code';
import { TaskQueue } from '../throttle';
import type { Database, Session, Value, Work } from './database';

type Outcome<T = unknown> = { result: T } | { error: unknown };

const SETTINGS = `
  PRAGMA busy_timeout = 5000;
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL;
  PRAGMA fullfsync = ON;
  PRAGMA secure_delete = ON;
  PRAGMA journal_size_limit = ${16 * 1024 * 1024};`;

/** SQLite would make the file readable by everyone. Its journal files copy the mode. */
function createPrivately(file: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: OWNER_ONLY.folder });
  if (!existsSync(file)) closeSync(openSync(file, 'a', OWNER_ONLY.file));
}

function sessionOn(connection: Libsql.Database): Session {
  const statements = new Map<string, Libsql.Statement<[Value[]]>>();

  function run<Row>(sql: string, values: Value[]): Row[] {
    const statement = statements.get(sql) ?? connection.prepare<[Value[]]>(sql.replaceAll('$', '?'));
    statements.set(sql, statement);
    if (statement.reader) return statement.all(values) as Row[];
    statement.run(values);
    return [];
  }

  return {
    query: async (sql, values = []) => run(sql, values),
    queryEach: async <Row>(sql: string, rows: Value[][]) =>
      rows.flatMap((row) => run<Row>(sql.replace('$rows', `(${row.map(() => '?').join()})`), row)),
  };
}

/** Within one transaction, undoes the works that fail and keeps the others. */
async function runEachApart(session: Session, works: Work[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const work of works) {
    await session.query('SAVEPOINT work');
    try {
      outcomes.push({ result: await work(session) });
    } catch (error) {
      // A full disk ends the whole transaction, and then every work has failed.
      await session.query('ROLLBACK TO work').catch(() => Promise.reject(error));
      outcomes.push({ error });
    }
    await session.query('RELEASE work');
  }
  return outcomes;
}

/** Takes a file's path, or ":memory:". */
export async function connectToSqlite(file: string): Promise<Database> {
  // Loaded late, so that the rest of the server runs on a platform that libsql has no binary for.
  const { default: Connection } = await import('libsql');
  const isOnDisk = file !== ':memory:';
  if (isOnDisk) createPrivately(file);
  const connection = new Connection(file);
  connection.exec(SETTINGS);
  const session = sessionOn(connection);
  // There is one connection, so a query must not slip into another request's transaction.
  const turns = new TaskQueue(1, Infinity);

  let group: { works: Work[]; outcomes: Promise<Outcome[]> } | undefined;

  function transact<T>(begin: string, work: Work<T>): Promise<T> {
    return turns.run(async () => {
      connection.exec(begin);
      try {
        const result = await work(session);
        connection.exec('COMMIT');
        return result;
      } finally {
        if (connection.inTransaction) connection.exec('ROLLBACK');
      }
    });
  }

  /** Waiting for the disk stops the whole server, so writes that arrive together share one commit. */
  async function commitTogether(works: Work[]): Promise<Outcome[]> {
    await (isOnDisk ? setImmediate() : undefined);
    group = undefined;
    return transact('BEGIN IMMEDIATE', () => runEachApart(session, works));
  }

  async function write<T>(work: Work<T>): Promise<T> {
    const works = group?.works ?? [];
    const place = works.push(work) - 1;
    group ??= { works, outcomes: commitTogether(works) };
    const outcome = (await group.outcomes)[place] as Outcome<T>;
    if ('error' in outcome) throw outcome.error;
    return outcome.result;
  }

  return {
    dialect: { bytesType: 'BLOB', lockRows: '' },
    query: (sql, values) => turns.run(() => session.query(sql, values)),
    transaction: (kind, work) => (kind === 'snapshot' ? transact('BEGIN', work) : write(work)),
    async close() {
      await Promise.allSettled([group?.outcomes]);
      await turns.run(async () => {
        // libsql closes the file only when its statements are collected, too late to fold the journal in.
        connection.exec('PRAGMA wal_checkpoint(TRUNCATE)');
        connection.close();
      });
    },
  };
}
