import { copyFileSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Quotas } from '../../src/server/sync/limits';
import { createSyncRoutes } from '../../src/server/sync/routes';
import { sqliteStore } from '../../src/server/sync/store';

/** The real routes on a real SQLite file, called without a socket. It can lose its data, or go back to a backup. */
export class SimulatedServer {
  readonly #folder = mkdtempSync(join(tmpdir(), 'commonplace-simulation-'));
  readonly #file = join(this.#folder, 'live.sqlite');
  #quotas: Partial<Quotas> = {};
  #store = sqliteStore(this.#file);
  #routes = createSyncRoutes(this.#store, { rates: false });

  async handle(path: string, { method, headers, body }: RequestInit) {
    return this.#routes.fetch(new Request(`http://127.0.0.1/${path}`, { method, headers, body }));
  }

  backUp() {
    return this.#whileStopped(() => this.#replace('backup', 'live'));
  }

  /** Before the first backup, this empties the server. */
  rollBack() {
    return this.#whileStopped(() => this.#replace('live', 'backup'));
  }

  empty() {
    return this.#whileStopped(() => this.#replace('live', 'nothing'));
  }

  limitVaults(maxVaultBytes: number) {
    return this.#whileStopped(() => (this.#quotas = { maxVaultBytes }));
  }

  async dispose() {
    await this.#store.close();
    rmSync(this.#folder, { recursive: true });
  }

  #replace(target: string, source: string) {
    for (const name of readdirSync(this.#folder))
      if (name.startsWith(target)) rmSync(join(this.#folder, name));
    for (const ending of ['.sqlite', '.sqlite-wal']) {
      const file = join(this.#folder, source + ending);
      if (existsSync(file)) copyFileSync(file, join(this.#folder, target + ending));
    }
  }

  async #whileStopped(work: () => void) {
    await this.#store.close();
    work();
    this.#store = sqliteStore(this.#file, this.#quotas);
    this.#routes = createSyncRoutes(this.#store, { rates: false });
  }
}
