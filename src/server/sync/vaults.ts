// Making, finding and closing vaults. A vault is known by the hash of its token.
import { randomBytes } from 'node:crypto';
import type { Checkpoint } from '../../sync/protocol';
import { ApiFailure } from '../errors';
import type { Database, Session } from './database';
import type { Quotas } from './limits';

const MARK_BYTES = 12;

export interface Vault extends Checkpoint {
  /** The short key under which its records and marks are stored. */
  vault: number;
  closed: number;
  pushes: number;
  bytes: number;
}

export const newMark = (): string => randomBytes(MARK_BYTES).toString('base64url');

export const headOf = ({ seq, mark }: Vault): Checkpoint => ({ seq, mark });

export function requireOpen<Row extends Vault>(vault: Row | undefined): Row {
  if (!vault) throw new ApiFailure('no-vault', 'This server has no vault for that token.');
  if (vault.closed) throw new ApiFailure('vault-closed', 'This vault was deleted, and cannot be used again.');
  return vault;
}

export async function selectVault(
  session: Pick<Session, 'query'>,
  tokenHash: string,
  lockRows = '',
): Promise<Vault | undefined> {
  const sql = `SELECT * FROM vaults WHERE token_hash = $1 ${lockRows}`;
  const [vault] = await session.query<Vault>(sql, [tokenHash]);
  return vault;
}

export async function storeMark(session: Session, { vault, seq, mark }: Vault): Promise<void> {
  await session.query('INSERT INTO marks VALUES ($1, $2, $3)', [vault, seq, mark]);
}

/** Needs an exclusive transaction, since it takes the next free key. */
async function insertVault(session: Session, tokenHash: string): Promise<Vault> {
  const [vault] = await session.query<Vault>(
    'INSERT INTO vaults SELECT coalesce(max(vault), 0) + 1, $1, 0, 0, $2, 0, 0 FROM vaults RETURNING *',
    [tokenHash, newMark()],
  );
  return requireOpen(vault);
}

export function makeVault(database: Database, tokenHash: string, { maxVaults }: Quotas): Promise<Checkpoint> {
  return database.transaction('exclusive', async (session) => {
    const found = await selectVault(session, tokenHash);
    if (found) return headOf(requireOpen(found));

    const [open] = await session.query<{ count: number }>(
      'SELECT count(*) AS count FROM vaults WHERE closed = 0',
    );
    if (open && open.count >= maxVaults) {
      throw new ApiFailure('server-full', `This server has reached its limit of vaults (${maxVaults}).`);
    }
    const vault = await insertVault(session, tokenHash);
    await storeMark(session, vault);
    return headOf(vault);
  });
}

/** A vault that was never made is closed too, so that no device can bring it back to an emptied server. */
export function closeVault(database: Database, tokenHash: string): Promise<void> {
  return database.transaction('exclusive', async (session) => {
    const found = await selectVault(session, tokenHash, database.dialect.lockRows);
    const { vault } = found ?? (await insertVault(session, tokenHash));
    await session.query('DELETE FROM records WHERE vault = $1', [vault]);
    await session.query('DELETE FROM marks WHERE vault = $1', [vault]);
    await session.query(
      "UPDATE vaults SET closed = 1, seq = 0, mark = '', pushes = 0, bytes = 0 WHERE vault = $1",
      [vault],
    );
  });
}
