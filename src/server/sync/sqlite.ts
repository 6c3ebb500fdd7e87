import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import type Libsql from 'libsql';
import { OWNER_ONLY } from '../access-code';
import { TaskQueue } from '../throttle';
import type { Database, Session, Value } from './database';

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

/** Takes a file's path, or ":memory:". */
export async function connectToSqlite(file: string): Promise<Database> {
  // Loaded late, so that the rest of the server runs on a platform that libsql has no binary for.
  const { default: Connection } = await import('libsql');
  if (file !== ':memory:') createPrivately(file);
  const connection = new Connection(file);
  connection.exec(SETTINGS);
  const session = sessionOn(connection);
  // There is one connection, so a query must not slip into another request's transaction.
  const turns = new TaskQueue(1, Infinity);

  return {
    dialect: { bytesType: 'BLOB', lockRows: '' },
    query: (sql, values) => turns.run(() => session.query(sql, values)),
    transaction: (kind, work) =>
      turns.run(async () => {
        connection.exec(kind === 'snapshot' ? 'BEGIN' : 'BEGIN IMMEDIATE');
        try {
          const result = await work(session);
          connection.exec('COMMIT');
          return result;
        } finally {
          if (connection.inTransaction) connection.exec('ROLLBACK');
        }
      }),
    close: () =>
      turns.run(async () => {
        // libsql closes the file only when its statements are collected, too late to fold the journal in.
        connection.exec('PRAGMA wal_checkpoint(TRUNCATE)');
        connection.close();
      }),
  };
}
