import { openDB, wrap, type IDBPDatabase, type IDBPTransaction, type StoreNames } from 'idb';
import { catchUp } from './changes';
import { startFreshLog } from './fresh-log';
import { migrations } from './migrations';
import type { Schema } from './schema';

const DATABASE_NAME = 'commonplace';
const OPEN_TRIES = 8;
const OPEN_RETRY_MS = 250;

export type Database = IDBPDatabase<Schema>;
export type StoreName = StoreNames<Schema>;
/** Typed as if over every store, so that helpers can share one. It reaches only those named in `write`. */
export type Transaction = IDBPTransaction<Schema, StoreName[], 'readwrite'>;
export type Reading = IDBPTransaction<Schema, StoreName[], 'readonly' | 'readwrite'>;

let opening: Promise<Database> | undefined;
let connection: Database | undefined;
let connectionsMade = 0;

/** Changes with each new connection. Between two of them, the database may have been cleared. */
export const connectionNumber = (): number => connectionsMade;

/** Lets running transactions finish. The next use opens a new connection. */
export function closeDatabase(): void {
  opening?.then((database) => database.close()).catch(() => {});
  opening = connection = undefined;
}

/** The browser ends a connection when the site's data is cleared, so what is on screen may be stored no longer. */
function startOver(): void {
  closeDatabase();
  catchUp();
}

async function open(triesLeft = OPEN_TRIES): Promise<Database> {
  connectionsMade++;
  const whenLost = { blocking: closeDatabase, terminated: startOver };
  try {
    return await openDB<Schema>(DATABASE_NAME, migrations.length, {
      ...whenLost,
      upgrade(database, from, _to, transaction) {
        // The opening fails with it.
        transaction.done.catch(() => {});
        for (const step of migrations.slice(from)) step(database);
      },
    });
  } catch (error) {
    // A newer release has upgraded the database. Migrations only add, so this one can still use it.
    if (isError(error, 'VersionError')) return openDB<Schema>(DATABASE_NAME, undefined, whenLost);
    // While the browser is clearing the site's data, it ends every connection that opens.
    if (!isDisconnection(error) || triesLeft === 1) throw error;
    await new Promise((resolve) => setTimeout(resolve, OPEN_RETRY_MS));
    return open(triesLeft - 1);
  }
}

/** A read learns of a failure from its request. idb also rejects a `done` that no read awaits, as an uncaught error. */
function withQuietAborts(opened: Database): Database {
  const quieten = ({ target }: Event): void => {
    const transaction = target instanceof IDBRequest ? target.transaction : target;
    if (transaction instanceof IDBTransaction) wrap(transaction).done.catch(() => {});
  };
  for (const type of ['error', 'abort']) opened.addEventListener(type, quieten);
  return opened;
}

export function database(): Promise<Database> {
  if (opening) return opening;
  // A page's workers leave it to the page. If it fails, so will the opening, which says why.
  if (connectionsMade === 0 && !('DedicatedWorkerGlobalScope' in globalThis)) startFreshLog().catch(() => {});
  const attempt = open().then(withQuietAborts);
  opening = attempt;
  attempt.then(
    (opened) => opening === attempt && (connection = opened),
    () => opening === attempt && (opening = undefined),
  );
  return attempt;
}

function isError(error: unknown, name: string): boolean {
  return error instanceof DOMException && error.name === name;
}

function isDisconnection(error: unknown): boolean {
  return ['AbortError', 'InvalidStateError', 'UnknownError'].some((name) => isError(error, name));
}

export function isStorageFull(error: unknown): boolean {
  return isError(error, 'QuotaExceededError');
}

/** Runs `read` again, on a new connection, if the browser ends the connection under it. */
export async function readPersistently<Value>(read: () => Promise<Value>): Promise<Value> {
  const used = opening;
  try {
    return await read();
  } catch (error) {
    if (!isDisconnection(error)) throw error;
    if (opening === used) closeDatabase();
    return read();
  }
}

/**
 * Runs `work` in one transaction, which unless `relaxed` is on disk when the promise resolves. With the connection
 * open, the transaction starts before this function returns: a page that is being frozen gets no later turn.
 */
export async function write<Result>(
  names: StoreName[],
  work: (transaction: Transaction) => Result | Promise<Result>,
  durability: IDBTransactionDurability = 'strict',
): Promise<Result> {
  const begin = (opened: Database): Transaction => opened.transaction(names, 'readwrite', { durability });
  let transaction: Transaction;
  try {
    transaction = begin(connection ?? (await database()));
  } catch (error) {
    // The browser can close a connection some time before it says so.
    if (!isError(error, 'InvalidStateError')) throw error;
    closeDatabase();
    transaction = begin(await database());
  }
  try {
    const [result] = await Promise.all([work(transaction), transaction.done]);
    return result;
  } catch (error) {
    transaction.done.catch(() => {});
    abort(transaction);
    // Requests in a failed transaction only say "aborted"; the transaction knows why.
    throw transaction.error ?? error;
  }
}

function abort(transaction: { abort(): void }): void {
  try {
    transaction.abort();
  } catch {
    // It has already ended.
  }
}
