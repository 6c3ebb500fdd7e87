// Finding the system's programs, and installing them where that needs no questions.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { run, say, StepError } from './process.js';

/**
 * @param {string} file
 * @returns {boolean}
 */
export function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/**
 * @param {string} command
 * @param {NodeJS.ProcessEnv} env
 * @returns {string | undefined}
 */
export function findOnPath(command, env) {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => resolve(join(folder, command))).find(isProgram);
}

/**
 * Does nothing without apt-get or root, so look for the program again afterwards.
 * @param {string} name
 * @returns {Promise<void>}
 */
export async function installWithApt(name) {
  if (!findOnPath('apt-get', process.env) || process.getuid?.() !== 0) return;
  say(`Installing the missing "${name}" package with apt-get…`);
  const options = { env: { DEBIAN_FRONTEND: 'noninteractive' } };
  try {
    await run('apt-get update', 'apt-get', ['update', '-qq'], options);
    await run('apt-get install', 'apt-get', ['install', '-y', '-qq', name], options);
  } catch (error) {
    if (!(error instanceof StepError) || error.wasInterrupted) throw error;
    say(error.message);
  }
}
