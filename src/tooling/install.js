import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, say } from './process.js';

/** @typedef {{ version?: string, optional?: boolean }} Package */

/**
 * @param {string} file
 * @returns {unknown}
 */
function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'));
}

/**
 * Whether node_modules holds every package of the lock file, in the locked version.
 * @param {string} root
 * @returns {boolean}
 */
export function matchesLockFile(root) {
  const lock = /** @type {{ packages: Record<string, Package> }} */ (
    readJson(join(root, 'package-lock.json'))
  );
  return Object.entries(lock.packages).every(([folder, locked]) => {
    if (folder === '') return true;
    try {
      const installed = /** @type {Package} */ (readJson(join(root, folder, 'package.json')));
      return installed.version === locked.version;
    } catch {
      // Optional packages are mostly binaries for other platforms.
      return locked.optional === true && !existsSync(join(root, folder));
    }
  });
}

/** @returns {Promise<void>} */
export async function install() {
  say('Installing packages…');
  const args = [
    'ci',
    // NODE_ENV=production would leave the build tools out.
    '--include=dev',
    // The `prepare` script would start this program again.
    '--ignore-scripts',
    // `npm install -g GIT_URL` and `npm pack --dry-run` hand their settings down through the environment.
    '--global=false',
    '--dry-run=false',
    '--prefix=.',
    // Under `npm run --silent`, a failure would otherwise give no cause.
    '--loglevel=error',
    '--no-audit',
    '--no-fund',
  ];
  await run('Installing packages', 'npm', args, { shell: process.platform === 'win32' });
}
