import { Hono, type Context } from 'hono';
import { writeFrames } from '../../formats/frames';
import { SYNC_PATHS, TOKEN_HEADER, type VaultReply } from '../../sync/protocol';
import { accessCodeNeeded, isAuthorized } from '../access-code';
import { ApiFailure, replyWithError } from '../errors';
import { Admission } from './admission';
import { SYNC_RATES, type SyncRates } from './limits';
import { hashToken, parsePull, parsePush } from './requests';
import type { SyncStore } from './store';

export interface SyncOptions {
  /** With one, only a request that carries it can make a vault. */
  accessCode?: string;
  /** `false` switches the rate limits off. */
  rates?: SyncRates | false;
}

const VAULT = `/${SYNC_PATHS.vault}`;
const RECORDS = `/${SYNC_PATHS.records}`;

export function createSyncRoutes(store: SyncStore, options: SyncOptions = {}): Hono {
  const { accessCode, rates = SYNC_RATES } = options;
  const admission = new Admission(rates);

  /** Returns the hash that names the request's vault. */
  function admit(c: Context): string {
    const tokenHash = hashToken(c.req.header(TOKEN_HEADER));
    admission.countRequest(tokenHash);
    return tokenHash;
  }

  const routes = new Hono();
  routes.onError(replyWithError);

  routes.get(VAULT, async (c) => c.json({ head: await store.findVault(admit(c)) } satisfies VaultReply));

  routes.put(VAULT, async (c) => {
    const tokenHash = admit(c);
    const head = await store.findVault(tokenHash).catch((error: unknown) => {
      if (!(error instanceof ApiFailure && error.code === 'no-vault')) throw error;
      if (!isAuthorized(c.req, accessCode)) throw accessCodeNeeded();
      return store.makeVault(tokenHash);
    });
    return c.json({ head } satisfies VaultReply);
  });

  routes.delete(VAULT, async (c) => {
    const tokenHash = admit(c);
    try {
      // A stranger could otherwise fill the database with the markers of vaults that never were.
      if (!isAuthorized(c.req, accessCode)) await store.findVault(tokenHash);
      await store.closeVault(tokenHash);
    } catch (error) {
      if (!(error instanceof ApiFailure && error.code === 'vault-closed')) throw error;
    }
    return c.json({});
  });

  routes.get(RECORDS, async (c) => {
    const { reply, bodies } = await store.pull(admit(c), parsePull(c.req.query()));
    return c.body(writeFrames(reply, bodies), 200, { 'content-type': 'application/octet-stream' });
  });

  routes.post(RECORDS, async (c) => {
    const tokenHash = admit(c);
    // Only someone with a vault gets to put a body into the server's memory.
    await store.findVault(tokenHash);
    return c.json(await admission.withBody(c.req.raw, (body) => store.push(tokenHash, parsePush(body))));
  });

  return routes;
}
