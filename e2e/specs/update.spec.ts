import { cp, readdir, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'vite';
import {
  button,
  goTo,
  itemRows,
  noteBox,
  pauseAndResume,
  startNote,
  untilOfflineReady,
} from '../support/actions';
import { DIST, PROJECT_ROOT } from '../support/app-server';
import { expect, test } from '../support/test';

const entryScript = () => document.querySelector<HTMLScriptElement>('script[type=module]')!.src;

test('an update is offered, taken without losing an edit, and leaves another tab working @desktop', async ({
  page,
  context,
  scratch,
  ownServer,
}) => {
  test.slow();
  const dist = join(scratch, 'dist');
  await cp(DIST, dist, { recursive: true });
  for (const name of ['node_modules', 'package.json'])
    await symlink(join(PROJECT_ROOT, name), join(scratch, name));
  const server = await ownServer({ dist });
  await page.goto(server.url);
  await untilOfflineReady(page);
  await startNote(page, '', 'Typed in the old version');
  const other = await context.newPage();
  await other.goto(server.url);
  const oldEntry = await page.evaluate(entryScript);
  const oldFiles = await readdir(join(dist, 'app/assets'));

  // A real second build, in which every script differs and so has a new name.
  const output = { postBanner: '/* The next release. */' };
  await build({
    root: PROJECT_ROOT,
    logLevel: 'error',
    build: { outDir: join(dist, 'app'), emptyOutDir: true, rolldownOptions: { output } },
  });
  await pauseAndResume(page);
  await expect(page.getByText('A new version is ready.')).toBeVisible();
  expect(await page.evaluate(entryScript)).toBe(oldEntry);

  await noteBox(page).pressSequentially(', to the last key');
  await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
  expect(await page.evaluate(entryScript)).not.toBe(oldEntry);
  await expect(noteBox(page)).toHaveText('Typed in the old version, to the last key');

  await server.stop();
  expect(await other.evaluate(entryScript)).toBe(oldEntry);
  const statuses = await other.evaluate(
    (files) => Promise.all(files.map(async (file) => (await fetch(`assets/${file}`)).status)),
    oldFiles,
  );
  expect(new Set(statuses)).toEqual(new Set([200]));
  await goTo(other, 'Feeds');
  await button(other, 'Try the guide feed').click();
  await expect(itemRows(other).first()).toContainText('Welcome');
  await Promise.all([other.waitForEvent('load'), button(other, 'Update').click()]);
  expect(await other.evaluate(entryScript)).toBe(await page.evaluate(entryScript));
});
