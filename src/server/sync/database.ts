export type Value = string | number | Uint8Array;

/** Runs SQL that both databases understand. Parameters are written `$1`, `$2` and so on. */
export interface Session {
  query<Row>(sql: string, values?: Value[]): Promise<Row[]>;
  /** Runs a statement for many rows of values, which take the place of `$rows` in `VALUES $rows`. */
  queryEach<Row>(sql: string, rows: Value[][]): Promise<Row[]>;
}

/**
 * - `snapshot` reads the data as it stood at one moment.
 * - `write` is on disk when it resolves. Other writes may run beside it.
 * - `exclusive` is a write that waits for every other exclusive one, on any server.
 */
export type TransactionKind = 'snapshot' | 'write' | 'exclusive';

export type Work<T = unknown> = (session: Session) => Promise<T>;

/** The words in which the two databases differ. */
export interface Dialect {
  bytesType: string;
  /** Ends a SELECT whose rows no other write may touch until this one ends. */
  lockRows: string;
}

export interface Database extends Pick<Session, 'query'> {
  dialect: Dialect;
  /** Rolls back when `work` throws. */
  transaction<T>(kind: TransactionKind, work: Work<T>): Promise<T>;
  close(): Promise<void>;
}
