// A throwaway PostgreSQL for the tests and the benchmark.
import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { StepError } from './process.js';
import { findOnPath, installWithApt, isProgram } from './programs.js';

/** Debian keeps each version's programs here, off the PATH. */
const DEBIAN_VERSIONS = '/usr/lib/postgresql';
const HOST = '127.0.0.1';
const USER = 'commonplace';

const execute = promisify(execFile);

/**
 * The folder of an installed PostgreSQL's programs.
 * @returns {string | undefined}
 */
export function findPostgres() {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  const inDebian = versions
    .sort((left, right) => Number(right) - Number(left))
    .map((version) => join(DEBIAN_VERSIONS, version, 'bin/initdb'));
  const initdb = findOnPath('initdb', process.env) ?? inDebian.find(isProgram);
  return initdb && dirname(realpathSync(initdb));
}

/**
 * Like `findPostgres`, but installs it when there is none.
 * @returns {Promise<string>}
 */
export async function ensurePostgres() {
  if (!findPostgres()) await installWithApt('postgresql');
  const programs = findPostgres();
  if (programs) return programs;
  throw new StepError('No PostgreSQL was found. Install it, or set TEST_DATABASE_URL to a database.');
}

/** @returns {Promise<number>} */
async function freePort() {
  const server = createServer();
  await once(server.listen(0, HOST), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/**
 * PostgreSQL refuses to run as root, so root lends its files to "nobody".
 * @param {string[]} files
 * @returns {Promise<{ uid?: number, gid?: number }>}
 */
async function chooseOwner(files) {
  if (process.getuid?.() !== 0) return {};
  const uid = Number((await execute('id', ['-u', 'nobody'])).stdout);
  const gid = Number((await execute('id', ['-g', 'nobody'])).stdout);
  for (const file of files) chownSync(file, uid, gid);
  return { uid, gid };
}

/**
 * Starts an empty PostgreSQL on loopback, with its default durability, and removes it when `work` has ended.
 * @param {string} programs
 * @param {(url: string) => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function withPostgres(programs, work) {
  const folder = mkdtempSync(join(tmpdir(), 'commonplace-postgres-'));
  const passwordFile = join(folder, 'password');
  const password = randomBytes(16).toString('hex');
  writeFileSync(passwordFile, password);
  const options = { cwd: folder, ...(await chooseOwner([folder, passwordFile])) };

  /** @type {(program: string, ...args: string[]) => Promise<unknown>} */
  const call = (program, ...args) => execute(join(programs, program), ['-D', 'data', ...args], options);

  try {
    await call('initdb', '-U', USER, '--pwfile', passwordFile, '-A', 'scram-sha-256', '--no-locale', '-N');
    const port = await freePort();
    await call('pg_ctl', 'start', '-l', 'log', '-o', `-h ${HOST} -p ${port} -c unix_socket_directories=`);
    await work(`postgres://${USER}:${password}@${HOST}:${port}/postgres`);
  } finally {
    if (existsSync(join(folder, 'data/postmaster.pid'))) await call('pg_ctl', 'stop', '-m', 'immediate');
    rmSync(folder, { recursive: true, force: true });
  }
}
