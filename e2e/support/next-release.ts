import { cp, rm, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { DIST, PROJECT_ROOT } from './app-server';

/** Gives the build one more migration, long enough to be interrupted. */
const extraMigration: Plugin = {
  name: 'extra-migration',
  transform: (code, id) =>
    id.endsWith('/store/migrations.ts')
      ? `${code}
        migrations.push((database) => {
          const store = database.createObjectStore('added');
          for (let key = 0; key < 3000; key++) store.put('x'.repeat(200), key).catch(() => {});
        });`
      : null,
};

/** A real second build of the app, in which every script differs and the database has a new version. */
export async function buildNextRelease(folder: string) {
  const output = { postBanner: '/* The next release. */' };
  // Loaded only here, since few tests need it.
  const { build } = await import('vite');
  await build({
    root: PROJECT_ROOT,
    logLevel: 'error',
    plugins: [extraMigration],
    build: { outDir: folder, emptyOutDir: true, rolldownOptions: { output } },
  });
}

/** A copy of the current build under `folder`, whose app can be swapped under a running server. */
export async function copyOfDist(folder: string) {
  const dist = join(folder, 'dist');
  const app = join(dist, 'app');
  await cp(DIST, dist, { recursive: true });
  for (const name of ['node_modules', 'package.json'])
    await symlink(join(PROJECT_ROOT, name), join(folder, name));
  return {
    dist,
    app,
    async deploy(release: string) {
      await rm(app, { recursive: true });
      await cp(release, app, { recursive: true });
    },
  };
}
