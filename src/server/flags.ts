import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CODE_PATTERN, CODE_RULE } from './access-code';
import { messageOf, StartFailure } from './errors';
import { MEGABYTE, QUOTAS, type Quotas } from './sync/limits';

export const DEFAULT_HOST = '127.0.0.1';
const DEFAULT_PORT = '4173';
const HIGHEST_PORT = 65_535;

export interface Flags {
  port: number;
  host: string;
  dataDir: string;
  publicUrl: URL | undefined;
  allowPrivateFeeds: boolean;
  databaseUrl: string | undefined;
  accessCode: string | undefined;
  quotas: Partial<Quotas>;
  help: boolean;
  version: boolean;
}

function defaultDataDir(): string {
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/commonplace');
  const chosen = process.platform === 'win32' ? process.env.LOCALAPPDATA : process.env.XDG_DATA_HOME;
  return join(chosen || join(homedir(), '.local/share'), 'commonplace');
}

export function usage(): string {
  return `Usage: commonplace [flags]
       commonplace inspect [--json] [--base URL] FILE_OR_URL...

Serves the Commonplace app, relays its feed requests and stores its encrypted sync records.
"inspect" prints what the app would read from a file or an address.

  --port PORT            Port to listen on; 0 picks a free one (default ${DEFAULT_PORT})
  --host ADDRESS         Address to listen on; 0.0.0.0 is every network (default ${DEFAULT_HOST})
  --public-url URL       Address at which a reverse proxy or tunnel offers this server
  --data DIR             Folder for the server's files (default ${defaultDataDir()})
  --allow-private-feeds  Let the relay fetch from this machine and from private networks
  --database-url URL     Keep sync records in this PostgreSQL database, not in --data
  --max-vaults COUNT     How many sync vaults may exist (default ${QUOTAS.maxVaults})
  --max-vault-mb MB      How large each vault may grow (default ${QUOTAS.maxVaultBytes / MEGABYTE})
  --help                 Show this text
  --version              Show the version

With another --host, or with --public-url, devices need the access code that is printed at start.

Environment:
  COMMONPLACE_ACCESS_CODE   Require this access code, which several servers can share
  COMMONPLACE_DATABASE_URL  Like --database-url, but out of sight of other users' "ps"`;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new StartFailure(`--port takes a whole number from 0 to ${HIGHEST_PORT}, not "${text}".`);
}

function parseHost(text: string): string {
  const host = text.replace(/^\[(.*)\]$/, '$1');
  if (/^[\w.-]+$/.test(host) || URL.canParse(`http://[${host}]/`)) return host;
  throw new StartFailure(`--host takes an IP address or a host name, such as 0.0.0.0, not "${text}".`);
}

function parsePublicUrl(text: string): URL {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol) || url.href !== url.origin + url.pathname) {
    throw new StartFailure(
      `--public-url takes a plain http(s) address, such as https://notes.example.org/, not "${text}".`,
    );
  }
  if (!url.pathname.endsWith('/')) url.pathname += '/';
  return url;
}

function parseDataDir(text: string): string {
  if (text === '') throw new StartFailure('--data takes the path of a folder, but it is empty.');
  return resolve(text);
}

/** The text is never repeated, since it may hold a password. */
function parseDatabaseUrl(text: string | undefined): string | undefined {
  // An "@" beyond the host means that part of a password would be taken for the database's name, and shown.
  if (text === undefined || /^postgres(ql)?:\/\/[^/?#]*([/?][^@#]*)?$/i.test(text)) return text;
  throw new StartFailure(
    'The database URL must start with "postgres://", and a "/", "?" or "#" in its password must be percent-encoded.',
  );
}

function parseAccessCode(text: string | undefined): string | undefined {
  if (text === undefined || CODE_PATTERN.test(text)) return text;
  throw new StartFailure(`COMMONPLACE_ACCESS_CODE must hold ${CODE_RULE}.`);
}

function parseQuota(flag: string, text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new StartFailure(`${flag} takes a whole number of up to nine digits, not "${text}".`);
}

/** A mistyped command can put a database's URL where a message repeats it. */
function withoutPasswords(message: string): string {
  return message.replace(/(postgres\w*:\/\/).*@/is, '$1…@').replace(/(password=)[^'"]*/gi, '$1…');
}

export function parseFlags(args: string[], env: NodeJS.ProcessEnv = {}): Flags {
  try {
    const { values } = parseArgs({
      args,
      options: {
        port: { type: 'string', default: DEFAULT_PORT },
        host: { type: 'string', default: DEFAULT_HOST },
        data: { type: 'string' },
        'public-url': { type: 'string' },
        'allow-private-feeds': { type: 'boolean', default: false },
        'database-url': { type: 'string' },
        'max-vaults': { type: 'string', default: String(QUOTAS.maxVaults) },
        'max-vault-mb': { type: 'string', default: String(QUOTAS.maxVaultBytes / MEGABYTE) },
        help: { type: 'boolean', short: 'h', default: false },
        version: { type: 'boolean', short: 'v', default: false },
      },
    });
    return {
      port: parsePort(values.port),
      host: parseHost(values.host),
      dataDir: parseDataDir(values.data ?? defaultDataDir()),
      publicUrl: values['public-url'] === undefined ? undefined : parsePublicUrl(values['public-url']),
      allowPrivateFeeds: values['allow-private-feeds'],
      databaseUrl: parseDatabaseUrl(values['database-url'] ?? (env.COMMONPLACE_DATABASE_URL || undefined)),
      accessCode: parseAccessCode(env.COMMONPLACE_ACCESS_CODE?.trim()),
      quotas: {
        maxVaults: parseQuota('--max-vaults', values['max-vaults']),
        maxVaultBytes: parseQuota('--max-vault-mb', values['max-vault-mb']) * MEGABYTE,
      },
      help: values.help,
      version: values.version,
    };
  } catch (error) {
    throw new StartFailure(
      `${withoutPasswords(messageOf(error))}\nRun "commonplace --help" to see the flags.`,
    );
  }
}
