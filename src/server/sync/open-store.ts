import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, StartFailure } from '../errors';
import type { Flags } from '../flags';
import { postgresStore, sqliteStore, type SyncStore } from './store';

async function opened(store: SyncStore, name: string): Promise<SyncStore> {
  try {
    await store.open();
    return store;
  } catch (error) {
    throw new StartFailure(`${name} cannot be used: ${messageOf(error)}`);
  }
}

/** The store that the flags ask for. A database that exists is checked now, and a new file waits for its use. */
export async function openStore({ databaseUrl, dataDir, quotas }: Flags): Promise<SyncStore> {
  if (databaseUrl !== undefined) return opened(postgresStore(databaseUrl, quotas), 'The PostgreSQL database');
  const file = join(dataDir, 'sync.db');
  const store = sqliteStore(file, quotas);
  return existsSync(file) ? opened(store, file) : store;
}
