import type { Database, Dialect } from './database';

/** Each step is a list of statements. Steps are only ever added: the schema's version is their number. */
function migrations({ bytesType }: Dialect): string[][] {
  return [
    [
      `CREATE TABLE vaults (
        vault BIGINT PRIMARY KEY,
        token_hash TEXT NOT NULL UNIQUE,
        closed INTEGER NOT NULL,
        seq BIGINT NOT NULL,
        mark TEXT NOT NULL,
        pushes BIGINT NOT NULL,
        bytes BIGINT NOT NULL
      )`,
      `CREATE TABLE marks (
        vault BIGINT NOT NULL,
        seq BIGINT NOT NULL,
        mark TEXT NOT NULL,
        PRIMARY KEY (vault, seq)
      )`,
      `CREATE TABLE records (
        vault BIGINT NOT NULL,
        seq BIGINT NOT NULL,
        id TEXT NOT NULL,
        size INTEGER NOT NULL,
        body ${bytesType} NOT NULL,
        PRIMARY KEY (vault, seq)
      )`,
      'CREATE INDEX records_by_id ON records (vault, id, seq)',
    ],
  ];
}

/** Brings the schema up to date in one transaction, which servers that start together take in turn. */
export function migrate(database: Database): Promise<void> {
  const steps = migrations(database.dialect);
  return database.transaction('exclusive', async (session) => {
    await session.query('CREATE TABLE IF NOT EXISTS schema_versions (version INTEGER PRIMARY KEY)');
    const [found] = await session.query<{ version: number | null }>(
      'SELECT max(version) AS version FROM schema_versions',
    );
    let version = found?.version ?? 0;
    if (version > steps.length) {
      throw new Error(
        `its schema has version ${version}, and this server knows only ${steps.length}; update Commonplace`,
      );
    }
    for (const statements of steps.slice(version)) {
      for (const statement of statements) await session.query(statement);
      version += 1;
      await session.query('INSERT INTO schema_versions VALUES ($1)', [version]);
    }
  });
}
