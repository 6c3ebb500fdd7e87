import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @type {NodeJS.Signals[]} */
const FORWARDED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

const PARENT_POLL_MS = 100;

/** A failure that its message explains, so no stack trace is shown. */
export class StepError extends Error {
  /**
   * @param {string} message
   * @param {number} [exitCode]
   */
  constructor(message, exitCode = 1) {
    super(message);
    this.exitCode = exitCode;
    /** By the shell's convention, codes above 128 stand for signals. */
    this.wasInterrupted = exitCode > 128;
  }
}

/**
 * Progress goes to stderr, because stdout belongs to the command that the user asked for.
 * @param {string} message
 * @returns {void}
 */
export function say(message) {
  process.stderr.write(`${message}\n`);
}

/**
 * npm passes a signal only to the shell that it starts. Debian's shell dies of it without passing it on,
 * which would leave a server running; `exec` in the script would avoid that, but breaks on Windows.
 * @returns {void}
 */
export function stopWithParent() {
  const parent = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, PARENT_POLL_MS).unref();
}

/** @typedef {{ env?: NodeJS.ProcessEnv, showOnStdout?: boolean, shell?: boolean }} RunOptions */

/**
 * Runs a program in the project's root, passes signals on to it, and rejects with its exit code.
 * @param {string} step What the program does, to complete "… failed".
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {Promise<void>}
 */
export function run(step, program, args, { env, showOnStdout = false, shell = false } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd: ROOT,
      env: { ...process.env, ...env },
      stdio: showOnStdout ? 'inherit' : ['ignore', process.stderr, process.stderr],
      shell,
    });
    /** @type {(signal: NodeJS.Signals) => void} */
    const forward = (signal) => void child.kill(signal);
    for (const signal of FORWARDED_SIGNALS) process.on(signal, forward);

    child.on('error', (error) => reject(new StepError(`${step} failed: ${error.message}`)));
    child.on('close', (code, signal) => {
      for (const forwarded of FORWARDED_SIGNALS) process.off(forwarded, forward);
      if (signal) reject(new StepError(`${step} was stopped by ${signal}.`, 128 + constants.signals[signal]));
      else if (code) reject(new StepError(`${step} failed.`, code));
      else resolve();
    });
  });
}

/**
 * Runs an installed package's script without npm's shims, which differ between platforms.
 * @param {string} step
 * @param {string} script A path inside node_modules.
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {Promise<void>}
 */
export function runInstalled(step, script, args, options) {
  return run(step, process.execPath, [join(ROOT, 'node_modules', script), ...args], options);
}
