import { existsSync, lstatSync, mkdirSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Works around https://github.com/npm/cli/issues/3692. For `npm install -g GIT_URL`, npm prepares its
 * temporary clone with a second npm, which inherits `-g`: it sets the folder being installed aside and links
 * the clone in its place. The clone is then deleted, and the command with it. This puts the folder back.
 * @param {string} root
 * @param {NodeJS.ProcessEnv} env
 * @returns {void}
 */
export function undoLinkToClone(root, env) {
  const { _PACOTE_NO_PREPARE_: isGitInstall, npm_config_global_prefix: prefix, npm_package_name: name } = env;
  if (!isGitInstall || !prefix || !name) return;

  const modules = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const installed = join(modules, name);
  const isLink = existsSync(installed) && lstatSync(installed).isSymbolicLink();
  if (!isLink || realpathSync(installed) !== realpathSync(root)) return;

  unlinkSync(installed);
  const setAside = readdirSync(modules).find((entry) => entry.startsWith(`.${name}-`));
  if (setAside) renameSync(join(modules, setAside), installed);
  else mkdirSync(installed);
}
