import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findChromium } from '../../src/tooling/chromium.js';
import { firstMatch } from './processes';

/** Whatever a test's pages name, the browser can reach only this machine. `lan.test` is an insecure origin on it. */
const LOOPBACK_ONLY =
  '--host-resolver-rules=MAP lan.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost';

const UNWANTED_FEATURES = [
  // Chromium builds these address-bar pages for every window, which takes longer than most tests.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  // This flag replaces Playwright's own, so these repeat the part of its list that matters here.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
];

export const launchOptions = {
  executablePath: findChromium(),
  args: [LOOPBACK_ONLY, '--disable-gpu', `--disable-features=${UNWANTED_FEATURES.join()}`],
};

/** A Chromium that the test runs itself, to kill it or to drive it without Playwright. */
export async function spawnChromium(profile: string) {
  const flags = [
    '--headless',
    '--remote-debugging-port=0',
    `--user-data-dir=${profile}`,
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-dev-shm-usage',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    LOOPBACK_ONLY,
    '--disable-gpu',
    // The app has to outlive a kill in the versions that still write on behind a broken record.
    `--disable-features=${[...UNWANTED_FEATURES, 'LevelDbDisableReuseLogs'].join()}`,
  ];
  // A process group of its own, so that one signal reaches the renderers and the storage service too.
  const child = spawn(launchOptions.executablePath!, [...flags, 'about:blank'], {
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');
  return {
    socketUrl: await firstMatch(child, child.stderr, /ws:\/\/\S+(?=\s)/),
    exited,
    async kill() {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, 'SIGKILL');
      await exited;
    },
  };
}
