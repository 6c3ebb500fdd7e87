import { resolve } from 'node:path';
import { runInstalled, say, StepError } from './process.js';
import { findOnPath, installWithApt, isProgram } from './programs.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

const USUAL_PLACES = [
  '/usr/bin/chromium',
  '/opt/google/chrome/chrome',
  '/snap/bin/chromium',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
];

/**
 * The path of an installed Chromium or Chrome: CHROME_PATH, then PATH, then the usual places.
 * @param {NodeJS.ProcessEnv} [env]
 * @returns {string | undefined}
 */
export function findChromium(env = process.env) {
  const chosen = env.CHROME_PATH;
  if (!chosen) {
    return COMMANDS.map((command) => findOnPath(command, env)).find(Boolean) ?? USUAL_PLACES.find(isProgram);
  }
  const found = isProgram(chosen) ? resolve(chosen) : findOnPath(chosen, env);
  if (found) return found;
  throw new StepError(`CHROME_PATH is "${chosen}", which is not a program. Correct it, or unset it.`);
}

/** @returns {Promise<string>} */
async function downloadWithPlaywright() {
  const { chromium } = await import('playwright');
  if (!isProgram(chromium.executablePath())) {
    say('No Chromium was found. Downloading one with Playwright; if that fails, set CHROME_PATH.');
    await runInstalled('Downloading Chromium', 'playwright/cli.js', ['install', '--no-shell', 'chromium']);
  }
  return chromium.executablePath();
}

/**
 * Like `findChromium`, but gets a browser when there is none.
 * @returns {Promise<string>}
 */
export async function ensureChromium() {
  if (!findChromium()) await installWithApt('chromium');
  return findChromium() ?? (await downloadWithPlaywright());
}
