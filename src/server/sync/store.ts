import type { Checkpoint, Pull, PushReply } from '../../sync/protocol';
import { ApiFailure, messageOf } from '../errors';
import type { Database } from './database';
import { QUOTAS, type Quotas } from './limits';
import { pull, push, type Page, type Upload } from './records';
import { migrate } from './schema';
import { connectToSqlite } from './sqlite';
import { closeVault, headOf, makeVault, requireOpen, selectVault } from './vaults';

const REPEAT_LOG_AFTER_MS = 60_000;
const UNAVAILABLE_RETRY_SECONDS = 5;

/** The vaults in one database. Its operations fail only with an `ApiFailure`. */
export class SyncStore {
  private readonly quotas: Quotas;
  private opening: Promise<Database> | undefined;
  private isClosed = false;
  private lastLogged = { cause: '', at: 0 };

  constructor(
    private readonly connect: () => Promise<Database>,
    quotas: Partial<Quotas> = {},
  ) {
    this.quotas = { ...QUOTAS, ...quotas };
  }

  /** Connects and migrates, which the first operation otherwise does. A failure leaves it to the next. */
  open(): Promise<Database> {
    if (this.isClosed) return Promise.reject(new Error('the store is closed'));
    this.opening ??= this.connectAndMigrate().catch((error: unknown) => {
      this.opening = undefined;
      throw error;
    });
    return this.opening;
  }

  /** Waits for the transactions under way. */
  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    const database = await this.opening?.catch(() => undefined);
    await database?.close();
  }

  findVault(tokenHash: string): Promise<Checkpoint> {
    return this.use(async (database) => headOf(requireOpen(await selectVault(database, tokenHash))));
  }

  makeVault(tokenHash: string): Promise<Checkpoint> {
    return this.use((database) => makeVault(database, tokenHash, this.quotas));
  }

  closeVault(tokenHash: string): Promise<void> {
    return this.use((database) => closeVault(database, tokenHash));
  }

  push(tokenHash: string, upload: Upload): Promise<PushReply> {
    return this.use((database) => push(database, tokenHash, upload, this.quotas));
  }

  pull(tokenHash: string, wanted: Pull): Promise<Page> {
    return this.use((database) => pull(database, tokenHash, wanted));
  }

  private async connectAndMigrate(): Promise<Database> {
    const database = await this.connect();
    try {
      await migrate(database);
      return database;
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  private async use<T>(operation: (database: Database) => Promise<T>): Promise<T> {
    try {
      return await operation(await this.open());
    } catch (error) {
      if (error instanceof ApiFailure) throw error;
      this.log(messageOf(error));
      throw new ApiFailure('unavailable', 'The server cannot use its database. Its log has the cause.', {
        'retry-after': String(UNAVAILABLE_RETRY_SECONDS),
      });
    }
  }

  /** Polling devices would otherwise fill the log with one cause. */
  private log(cause: string): void {
    const at = performance.now();
    if (cause === this.lastLogged.cause && at - this.lastLogged.at < REPEAT_LOG_AFTER_MS) return;
    this.lastLogged = { cause, at };
    console.error(`The sync database failed: ${cause}`);
  }
}

/** Takes a file's path, or ":memory:". The file and its folder are made on first use. */
export function sqliteStore(file: string, quotas?: Partial<Quotas>): SyncStore {
  return new SyncStore(() => connectToSqlite(file), quotas);
}

export function postgresStore(url: string, quotas?: Partial<Quotas>): SyncStore {
  return new SyncStore(async () => (await import('./postgres')).connectToPostgres(url), quotas);
}
