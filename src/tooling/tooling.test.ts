import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, renameSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../server/testing';
import { APP, SERVER, sourcePrint } from './build.js';
import { findChromium } from './chromium.js';
import { fingerprint } from './fingerprint.js';
import { undoLinkToClone } from './global-git-install.js';
import { matchesLockFile } from './install.js';
import { withLock } from './lock.js';
import { run } from './process.js';

describe('findChromium', () => {
  function programs() {
    const folder = scratchFolder({ chromium: '', 'google-chrome': '', mine: '' });
    for (const name of ['google-chrome', 'mine']) chmodSync(join(folder, name), 0o755);
    return folder;
  }

  test('prefers CHROME_PATH, then takes a program on PATH', () => {
    const PATH = programs();
    expect(findChromium({ PATH, CHROME_PATH: join(PATH, 'mine') })).toBe(join(PATH, 'mine'));
    expect(findChromium({ PATH, CHROME_PATH: 'mine' })).toBe(join(PATH, 'mine'));
    expect(findChromium({ PATH })).toBe(join(PATH, 'google-chrome'));
  });

  test.each(['missing', 'chromium', '.'])('refuses a CHROME_PATH of "%s"', (name) => {
    const PATH = programs();
    expect(() => findChromium({ PATH, CHROME_PATH: join(PATH, name) })).toThrow('not a program');
  });
});

test.each([
  [{ a: '1.0.0' }, true],
  [{ a: '1.0.0', extra: '1.0.0', optional: '2.0.0' }, true],
  [{}, false],
  [{ a: '0.9.0' }, false],
  [{ a: '1.0.0', optional: '1.0.0' }, false],
])('the installed packages %o match the lock file: %s', (installed, expected) => {
  const packages = {
    '': { version: '0.1.0' },
    'node_modules/a': { version: '1.0.0' },
    'node_modules/optional': { version: '2.0.0', optional: true },
  };
  const files = Object.entries(installed).map(([name, version]) => [
    `node_modules/${name}/package.json`,
    JSON.stringify({ version }),
  ]);
  const root = scratchFolder({
    'package-lock.json': JSON.stringify({ packages }),
    ...Object.fromEntries(files),
  });
  expect(matchesLockFile(root)).toBe(expected);
});

test.each([
  ['public/icon.svg', ['app']],
  ['vite.config.ts', ['app']],
  ['src/notes/model/note-doc.ts', ['app', 'server']],
  ['src/transfer/backup/format.ts', ['app', 'server']],
  ['package-lock.json', ['app', 'server']],
  ['src/formats/model.test.ts', []],
])('a change to %s makes %j stale', (file, expected) => {
  const [before, after] = [scratchFolder({ [file]: 'a' }), scratchFolder({ [file]: 'b' })];
  const stale = [APP, SERVER].filter((target) => sourcePrint(target, before) !== sourcePrint(target, after));
  expect(stale.map(({ name }) => name)).toEqual(expected);
});

test('a fingerprint follows names, not times', () => {
  const root = scratchFolder({ 'src/a': 'text' });
  const first = fingerprint(root, ['src']);
  utimesSync(join(root, 'src/a'), 0, 0);
  expect(fingerprint(root, ['src'])).toBe(first);
  renameSync(join(root, 'src/a'), join(root, 'src/b'));
  expect(fingerprint(root, ['src'])).not.toBe(first);
});

test('a lock is waited for while its owner lives, then taken over and released', async () => {
  const file = join(scratchFolder({ lock: String(process.ppid) }), 'lock');
  let hasRun = false;
  const done = withLock(file, async () => void (hasRun = true));
  expect(hasRun).toBe(false);
  writeFileSync(file, String(spawnSync(process.execPath, ['-v']).pid));
  await done;
  expect([hasRun, existsSync(file)]).toEqual([true, false]);
});

test("a step fails with its program's exit code", async () => {
  await expect(run('Trying', process.execPath, ['-e', 'process.exit(7)'])).rejects.toMatchObject({
    message: 'Trying failed.',
    exitCode: 7,
  });
});

test("a global Git install gets its folder back, but `npm link`'s link stays", () => {
  const clone = scratchFolder();
  const prefix = scratchFolder({ 'lib/node_modules/.commonplace-x1/dependency': '' });
  const installed = join(prefix, 'lib/node_modules/commonplace');
  symlinkSync(clone, installed);
  const env = { npm_config_global_prefix: prefix, npm_package_name: 'commonplace' };

  undoLinkToClone(clone, env);
  expect(existsSync(join(installed, 'dependency'))).toBe(false);
  undoLinkToClone(clone, { ...env, _PACOTE_NO_PREPARE_: 'git+file:///clone' });
  expect(existsSync(join(installed, 'dependency'))).toBe(true);
});
