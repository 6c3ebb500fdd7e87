// The entry point of the npm scripts. This folder's scripts are plain JavaScript on Node's own modules,
// because they run before anything is installed.
import { pathToFileURL } from 'node:url';
import { APP, ensureBuilt, SERVER, SERVER_ENTRY } from './build.js';
import { ensureChromium } from './chromium.js';
import { undoLinkToClone } from './global-git-install.js';
import { ensurePostgres, withPostgres } from './postgres.js';
import { ROOT, runInstalled, say, StepError, stopWithParent } from './process.js';

/**
 * Runs the server's command line in this process, so that signals and the exit code are its own.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
async function runCli(args) {
  // npm moves to the package's root, but paths in the arguments are meant from where the user stands.
  if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
  process.argv = [process.execPath, SERVER_ENTRY, ...args];
  await import(pathToFileURL(SERVER_ENTRY).href);
}

/**
 * @param {string[]} args Such as a file name's part or `--workers 1`. They go to Playwright.
 * @returns {Promise<void>}
 */
async function test(args) {
  await ensureBuilt([SERVER, APP]);
  const options = { env: { CHROME_PATH: await ensureChromium() }, showOnStdout: true };
  say(`Testing with ${options.env.CHROME_PATH}`);
  await runInstalled('The unit tests', 'vitest/vitest.mjs', ['run'], options);
  const browserArgs = ['test', '-c', 'e2e/playwright.config.ts', ...args];
  await runInstalled('The browser tests', '@playwright/test/cli.js', browserArgs, options);
  if (!process.env.TEST_DATABASE_URL) {
    say('PostgreSQL was not tested: TEST_DATABASE_URL is not set. Set it, or run .ci/run, which starts one.');
  }
}

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const COMMANDS = {
  install: () => ensureBuilt([]),

  build: () => ensureBuilt([SERVER, APP]),

  /** npm runs this before it packs the project, which it also does to install from a Git URL. */
  async prepare() {
    undoLinkToClone(ROOT, process.env);
    await ensureBuilt([SERVER, APP]);
  },

  async start(args) {
    await ensureBuilt([SERVER, APP]);
    await runCli(args);
  },

  async inspect(args) {
    await ensureBuilt([SERVER]);
    await runCli(['inspect', ...args]);
  },

  test,

  async 'test-with-postgres'(args) {
    if (process.env.TEST_DATABASE_URL) return test(args);
    await withPostgres(await ensurePostgres(), (url) => {
      process.env.TEST_DATABASE_URL = url;
      return test(args);
    });
  },

  async kills() {
    await ensureBuilt([SERVER, APP]);
    const env = { CHROME_PATH: await ensureChromium(), KILLS_OF_EACH_KIND: '25' };
    const killArgs = ['test', '-c', 'e2e/playwright.config.ts', 'kills.spec'];
    await runInstalled('The kill tests', '@playwright/test/cli.js', killArgs, { env, showOnStdout: true });
  },

  async simulate() {
    await ensureBuilt([]);
    const options = { env: { SEEDS: process.env.SEEDS ?? '1000' }, showOnStdout: true };
    await runInstalled(
      'The simulation',
      'vitest/vitest.mjs',
      ['run', 'e2e/simulation', '--reporter=dot'],
      options,
    );
  },

  /** Arguments are parts of the names of files in e2e/bench. With none, every measure runs. */
  async bench(args) {
    await ensureBuilt([SERVER, APP]);
    const options = { env: { CHROME_PATH: await ensureChromium() }, showOnStdout: true };
    const benchArgs = ['test', '-c', 'e2e/bench/playwright.config.ts', ...args];
    await runInstalled('The benchmark', '@playwright/test/cli.js', benchArgs, options);
  },
};

if (process.env.npm_lifecycle_event) stopWithParent();

const [name = '', ...args] = process.argv.slice(2);
try {
  const command = COMMANDS[name];
  if (!command) throw new StepError(`Expected one of: ${Object.keys(COMMANDS).join(', ')}.`);
  await command(args);
} catch (error) {
  if (!(error instanceof StepError)) throw error;
  say(error.message);
  process.exitCode = error.exitCode;
}
