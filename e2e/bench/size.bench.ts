import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { DIST } from '../support/app-server';
import { bench, report } from './support/bench';

const readBuilt = (path: string) => readFile(join(DIST, 'app', path));

async function pathsIn(file: string, pattern: RegExp) {
  const paths = Array.from(String(await readBuilt(file)).matchAll(pattern), ([, path]) => path!);
  expect(paths.length, `files named in ${file}`).toBeGreaterThan(0);
  return paths;
}

async function gzippedKilobytes(paths: string[]) {
  const files = await Promise.all([...new Set(paths)].map(readBuilt));
  return files.reduce((sum, file) => sum + gzipSync(file).length, 0) / 1000;
}

bench('the size of the build', async () => {
  // The page names its entry and preloads all that the entry imports statically.
  const scripts = await pathsIn('index.html', /(assets\/[^"'`]+\.js)\b/g);
  const precached = await pathsIn('sw.js', /"url":"([^"]+)"/g);
  report({ name: 'Size: JavaScript to the first list, gzipped', unit: 'kB', target: 35 }, [
    await gzippedKilobytes(scripts),
  ]);
  report({ name: 'Size: all that is precached and the service worker, gzipped', unit: 'kB', target: 400 }, [
    await gzippedKilobytes([...precached, 'sw.js']),
  ]);
});
