import { expect, test } from 'vitest';
import { parseFlags } from './flags';

test('defaults to a local server', () => {
  expect(parseFlags([])).toMatchObject({
    port: 4173,
    host: '127.0.0.1',
    publicUrl: undefined,
    allowPrivateFeeds: false,
  });
});

test('reads the usual spellings', () => {
  const flags = parseFlags(['--port=0', '--host', '[::1]', '--public-url', 'HTTPS://A.example/notes']);
  expect([flags.port, flags.host, flags.publicUrl?.href]).toEqual([0, '::1', 'https://a.example/notes/']);
});

test.each([
  [['--port', '80a'], '--port takes a whole number from 0 to 65535, not "80a"'],
  [['--port', '65536'], '--port takes'],
  [['--port='], '--port takes'],
  [['--port'], 'argument missing'],
  [['--host='], '--host takes'],
  [['--host', 'localhost:80'], '--host takes'],
  [['--data='], '--data takes'],
  [['--public-url', 'a.example'], '--public-url takes'],
  [['--public-url', 'ftp://a.example'], '--public-url takes'],
  [['--public-url', 'https://a.example/?q'], '--public-url takes'],
  [['--max-vaults', 'many'], '--max-vaults takes a whole number'],
  [['--max-vault-mb', '1.5'], '--max-vault-mb takes a whole number'],
  [['--database-url='], 'must start with "postgres://"'],
  [['serve'], "Unexpected argument 'serve'"],
])('refuses %j', (args, message) => {
  expect(() => parseFlags(args)).toThrow(message);
});

test('reads the sync settings, and prefers a flag to the environment', () => {
  const env = { COMMONPLACE_DATABASE_URL: 'postgres://a/b', COMMONPLACE_ACCESS_CODE: 'sixteen-letters_\n' };
  expect(parseFlags(['--max-vaults=3', '--max-vault-mb=2'], env)).toMatchObject({
    databaseUrl: 'postgres://a/b',
    accessCode: 'sixteen-letters_',
    quotas: { maxVaults: 3, maxVaultBytes: 2 * 1024 * 1024 },
  });
  const socket = 'postgresql://me@/notes?host=/run/postgresql';
  expect(parseFlags(['--database-url', socket], env).databaseUrl).toBe(socket);
  expect(() => parseFlags([], { COMMONPLACE_ACCESS_CODE: '' })).toThrow('at least 16 letters');
});

test.each([
  '--database-url mysql://me:secret@db/notes',
  '--database-url postgres://me:12/secret@db/notes',
  '--database-url postgres://me:12#secret@db/notes',
  '--public-url postgres://me:secret@db/notes',
  'postgres://me:secret@db/notes',
  'postgres://db/notes?password=secret',
])('refuses %s without repeating the password', (line) => {
  expect(() => parseFlags(line.split(' '))).toThrow(/^(?!.*secret).*postgres:/s);
});
