// Pushing and pulling a vault's records.
import {
  MAX_RECORDS_PER_REQUEST,
  PAGE_BYTES,
  type Checkpoint,
  type Pull,
  type PullReply,
  type Push,
  type PushReply,
} from '../../sync/protocol';
import { ApiFailure } from '../errors';
import type { Database, Session } from './database';
import { MEGABYTE, RECORD_OVERHEAD_BYTES, type Quotas } from './limits';
import { headOf, newMark, requireOpen, selectVault, storeMark, type Vault } from './vaults';

export type PushedRecord = Push['records'][number] & { body: Uint8Array };

export interface Upload {
  checkpoint: Checkpoint;
  records: PushedRecord[];
}

export interface Page {
  reply: PullReply;
  bodies: Uint8Array[];
}

function historyLost(): ApiFailure {
  return new ApiFailure(
    'history-lost',
    "The checkpoint is not in this vault's history: the server was restored, or the checkpoint is very old.",
  );
}

/** The vault, if the checkpoint is part of its history. */
async function vaultAt(
  session: Pick<Session, 'query'>,
  tokenHash: string,
  { seq, mark }: Checkpoint,
): Promise<Vault> {
  const [found] = await session.query<Vault & { vouched: string | null }>(
    `SELECT vaults.*, marks.mark AS vouched
     FROM vaults LEFT JOIN marks ON marks.vault = vaults.vault AND marks.seq = $2
     WHERE token_hash = $1`,
    [tokenHash, seq],
  );
  const vault = requireOpen(found);
  if (vault.vouched !== mark) throw historyLost();
  return vault;
}

const quotaBytes = (sizes: number[]): number =>
  sizes.reduce((sum, size) => sum + size + RECORD_OVERHEAD_BYTES, 0);

/** Returns how many bytes of the quota that frees. */
async function dropReplaced(session: Session, { vault }: Vault, records: PushedRecord[]): Promise<number> {
  const dropped = await session.queryEach<{ size: number }>(
    `DELETE FROM records WHERE (vault, seq) IN (
       SELECT old.vault, old.seq FROM (VALUES $rows) AS pushed JOIN records AS old
       ON old.vault = pushed.column1 AND old.id = pushed.column2 AND old.seq <= pushed.column3
     ) RETURNING size`,
    records.flatMap(({ id, replacesUpTo }) => (replacesUpTo > 0 ? [[vault, id, replacesUpTo]] : [])),
  );
  return quotaBytes(dropped.map(({ size }) => size));
}

async function moveHead(session: Session, next: Vault, { marksKept }: Quotas): Promise<void> {
  const { vault, seq, mark, pushes, bytes } = next;
  const sql = 'UPDATE vaults SET seq = $2, mark = $3, pushes = $4, bytes = $5 WHERE vault = $1';
  await session.query(sql, [vault, seq, mark, pushes, bytes]);
  await storeMark(session, next);
  if (pushes < marksKept) return;
  await session.query(
    'DELETE FROM marks WHERE vault = $1 AND seq = (SELECT min(seq) FROM marks WHERE vault = $1)',
    [vault],
  );
}

export function push(
  database: Database,
  tokenHash: string,
  { checkpoint, records }: Upload,
  quotas: Quotas,
): Promise<PushReply> {
  return database.transaction('write', async (session) => {
    // The lock lasts until the commit, so a vault's records become visible in the order of their numbers.
    // That is why a pull never skips one.
    await selectVault(session, tokenHash, database.dialect.lockRows);
    const vault = await vaultAt(session, tokenHash, checkpoint);
    const after = vault.seq;
    if (records.length === 0) return { after, head: headOf(vault) };

    const added = quotaBytes(records.map(({ body }) => body.length));
    const bytes = vault.bytes + added - (await dropReplaced(session, vault, records));
    if (bytes > quotas.maxVaultBytes && bytes > vault.bytes) {
      const limit = `${quotas.maxVaultBytes / MEGABYTE} MB`;
      throw new ApiFailure('vault-full', `This push would take the vault past its limit of ${limit}.`);
    }

    await session.queryEach(
      'INSERT INTO records VALUES $rows',
      records.map(({ id, body }, index) => [vault.vault, after + index + 1, id, body.length, body]),
    );
    const next = { ...vault, seq: after + records.length, mark: newMark(), pushes: vault.pushes + 1, bytes };
    await moveHead(session, next, quotas);
    return { after, head: headOf(next) };
  });
}

/** Finds the page's end from the sizes alone, so that no body beyond it is read. */
async function readPage(session: Session, vault: Vault, after: number): Promise<Page> {
  const rows = await session.query<{ id: string; seq: number; body: Uint8Array | ArrayBuffer }>(
    `WITH upcoming AS (
       SELECT seq, size FROM records WHERE vault = $1 AND seq > $2
       ORDER BY seq LIMIT ${MAX_RECORDS_PER_REQUEST}
     ), placed AS (
       SELECT seq, sum(size) OVER (ORDER BY seq) - size AS start FROM upcoming
     )
     SELECT id, seq, body FROM records
     WHERE vault = $1 AND seq > $2 AND seq <= (SELECT max(seq) FROM placed WHERE start <= ${PAGE_BYTES})
     ORDER BY seq`,
    [vault.vault, after],
  );
  const records = rows.map(({ id, seq }) => ({ id, seq }));
  return {
    // The newest record is never dropped, so the last page ends on the head.
    reply: { records, cursor: records.at(-1)?.seq ?? vault.seq, head: headOf(vault) },
    bodies: rows.map(({ body }) => (body instanceof Uint8Array ? body : new Uint8Array(body))),
  };
}

export async function pull(database: Database, tokenHash: string, wanted: Pull): Promise<Page> {
  const vault = await vaultAt(database, tokenHash, wanted);
  if (wanted.after > vault.seq) throw historyLost();
  if (wanted.after === vault.seq) {
    return { reply: { records: [], cursor: vault.seq, head: headOf(vault) }, bodies: [] };
  }
  // The head is read again, so that it and the page come from the same moment.
  return database.transaction('snapshot', async (session) =>
    readPage(session, await vaultAt(session, tokenHash, wanted), wanted.after),
  );
}
