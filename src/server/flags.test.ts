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
  [['serve'], "Unexpected argument 'serve'"],
])('refuses %j', (args, message) => {
  expect(() => parseFlags(args)).toThrow(message);
});
