import { IDBFactory } from 'fake-indexeddb';
import { unwrap } from 'idb';
import { vi } from 'vitest';

/** The store keeps its connection in a module, so each simulated device gets its own copy of the app's modules. */
export async function loadApp() {
  vi.resetModules();
  return {
    ...(await import('../../src/notes/model/note-doc')),
    ...(await import('../../src/notes/model/settle')),
    ...(await import('../../src/notes/model/tidy')),
    ...(await import('../../src/notes/open-note')),
    ...(await import('../../src/store/attachments')),
    ...(await import('../../src/store/database')),
    ...(await import('../../src/store/feeds')),
    ...(await import('../../src/store/items')),
    ...(await import('../../src/store/notes')),
    ...(await import('../../src/store/outbox')),
    ...(await import('../../src/store/rules')),
    ...(await import('../../src/store/saved')),
    ...(await import('../../src/store/sync-state')),
    ...(await import('../../src/sync/engine')),
  };
}

export type App = Awaited<ReturnType<typeof loadApp>>;

export class Device {
  readonly app: App;
  clockSkew = 0;
  isCutOff = false;
  /** The store takes this many more transactions, and then none until the device restarts. */
  transactionsLeft = Infinity;

  constructor(app: App) {
    this.app = app;
  }

  /** Gives the device an empty profile. */
  async start() {
    this.app.closeDatabase();
    globalThis.indexedDB = new IDBFactory();
    const database = unwrap(await this.app.database());
    // A device that connected again would get another's profile, so that has to fail.
    Reflect.deleteProperty(globalThis, 'indexedDB');
    const begin = database.transaction.bind(database);
    const transaction = (...given: Parameters<typeof begin>) => {
      if (this.transactionsLeft-- <= 0) throw new DOMException('The device has crashed.', 'UnknownError');
      return begin(...given);
    };
    Object.assign(database, { transaction });
    return this;
  }

  async notes() {
    const rows = await this.app.readAllNoteRows();
    return Promise.all(
      rows.map(async ({ id, shelf, pinned, edited }) => {
        const { updates } = await this.app.readNote(id);
        return { id, shelf, pinned, edited, ...new this.app.NoteDoc().apply(updates).text };
      }),
    );
  }

  /** All that should be the same on every device. */
  async library() {
    const database = await this.app.database();
    const attachments = await this.app.readAllAttachments();
    return {
      notes: await this.notes(),
      attachments: await Promise.all(attachments.map(async ({ id, blob }) => [id, await blob.text()])),
      subscriptions: await database.getAll('subscriptions'),
      rules: await database.getAll('rules'),
      states: await database.getAll('itemStates'),
      items: (await database.getAll('items')).map(({ id, read, starred }) => ({ id, read, starred })),
    };
  }
}
