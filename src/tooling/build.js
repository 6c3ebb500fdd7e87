import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from './fingerprint.js';
import { install, matchesLockFile } from './install.js';
import { withLock } from './lock.js';
import { ROOT, runInstalled, say } from './process.js';

/**
 * Each target takes all of `src` as its source, since a narrower list would go wrong with the next import.
 * @typedef {{ name: string, config: string, sources: string[] }} Target
 */

/** @type {Target} */
export const APP = {
  name: 'app',
  config: 'vite.config.ts',
  sources: ['index.html', 'public', 'src'],
};

/** @type {Target} */
export const SERVER = {
  name: 'server',
  config: 'src/tooling/server.config.js',
  sources: ['src'],
};

export const SERVER_ENTRY = join(ROOT, 'dist/server/cli.js');

const SHARED_SOURCES = ['package.json', 'package-lock.json', 'tsconfig.json'];
const TESTS = /\.test\.ts$/;

/** @type {(target: Target) => string} */
const stampFile = ({ name }) => join(ROOT, 'dist', `.${name}-stamp`);

/** @type {(target: Target, root?: string) => string} */
export const sourcePrint = ({ config, sources }, root = ROOT) =>
  fingerprint(root, [...SHARED_SOURCES, config, ...sources], TESTS);

/** @type {(target: Target) => string} */
const outputPrint = ({ name }) => fingerprint(ROOT, [`dist/${name}`]);

/**
 * The stamp covers the output too, so a build that was deleted or overwritten counts as stale.
 * @param {Target} target
 * @returns {boolean}
 */
function isFresh(target) {
  const stamp = stampFile(target);
  return existsSync(stamp) && readFileSync(stamp, 'utf8') === sourcePrint(target) + outputPrint(target);
}

/**
 * @param {Target} target
 * @returns {Promise<void>}
 */
async function build(target) {
  say(`Building the ${target.name}…`);
  // Taken first, so that an edit made during the build leaves the result stale.
  const sources = sourcePrint(target);
  rmSync(stampFile(target), { force: true });
  await runInstalled(`Building the ${target.name}`, 'vite/bin/vite.js', ['build', '-c', target.config], {
    env: { NODE_ENV: 'production' },
  });
  writeFileSync(stampFile(target), sources + outputPrint(target));
}

/**
 * Installs what is missing and builds those of the targets that are stale.
 * @param {Target[]} targets
 * @returns {Promise<void>}
 */
export async function ensureBuilt(targets) {
  if (matchesLockFile(ROOT) && targets.every(isFresh)) return;
  await withLock(join(ROOT, 'dist/.lock'), async () => {
    if (!matchesLockFile(ROOT)) await install();
    for (const target of targets) {
      if (!isFresh(target)) await build(target);
    }
  });
}
