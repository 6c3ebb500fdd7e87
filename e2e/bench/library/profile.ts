import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { migrations } from '../../../src/store/migrations';
import { INDEX_FORMAT } from '../../../src/store/search-schema';
import { PROJECT_ROOT } from '../../support/app-server';
import { launchPixel } from '../support/browser';
import { bundle } from '../support/bundle';
import type * as InPage from './in-page';
import type { LibrarySize } from './texts';

const CACHE = join(PROJECT_ROOT, 'node_modules/.cache/commonplace-bench');

let bundling: Promise<string> | undefined;
const inPageCode = () => (bundling ??= bundle(join(import.meta.dirname, 'in-page.ts'), 'library'));

/** Calls a function of in-page.ts in a page at the app's origin. */
export async function inLibrary<Name extends keyof typeof InPage>(
  page: Page,
  name: Name,
  ...args: Parameters<(typeof InPage)[Name]>
) {
  await page.evaluate(
    `(() => { ${await inPageCode()}; return library.${name}(...${JSON.stringify(args)}); })()`,
  );
}

/** Changes with the library's texts and with the formats that it is stored in. */
async function libraryVersion() {
  const read = (name: string) => readFile(join(import.meta.dirname, name), 'utf8');
  const sources = await Promise.all(['texts.ts', 'words.ts'].map(read));
  const digest = createHash('sha256').update(sources.join()).digest('hex').slice(0, 12);
  return `${migrations.length}-${INDEX_FORMAT}-${digest}`;
}

/** A browser profile that holds the library, to be copied. */
export async function seededProfile(size: LibrarySize, serverPort: number) {
  const version = await libraryVersion();
  const profile = join(CACHE, version, Object.values(size).join('-'));
  if (existsSync(profile)) return profile;

  await mkdir(CACHE, { recursive: true });
  const stale = (await readdir(CACHE)).filter((name) => name !== version);
  for (const name of stale) await rm(join(CACHE, name), { recursive: true });
  await mkdir(join(CACHE, version), { recursive: true });

  console.error(`Making a library of ${size.notes} notes and ${size.articles} articles…`);
  const start = performance.now();
  const unfinished = join(CACHE, 'unfinished');
  const page = await launchPixel(unfinished, serverPort);
  await page.goto('/healthz');
  await inLibrary(page, 'fill', size).finally(() => page.context().close());
  console.error(`Made in ${Math.round((performance.now() - start) / 1000)} s.`);
  await rename(unfinished, profile);
  return profile;
}
