import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { button, itemRows, noteBox, rowTitles, titleBox, untilOfflineReady } from '../support/actions';
import { PROJECT_ROOT } from '../support/app-server';
import { rss } from '../support/feed-xml';
import { expect, test } from '../support/test';

/** Posts as the share sheet does, to the address and under the names that the manifest gives. */
async function share(page: Page, fields: Record<string, string>, picture?: number[]) {
  await page.evaluate(
    async ([values, bytes]) => {
      const address = new URL('manifest.webmanifest', document.baseURI);
      const { action, method, enctype, params } = (await (await fetch(address)).json()).share_target;
      const form = Object.assign(document.createElement('form'), {
        action: new URL(action, address).href,
        method,
        enctype,
      });
      const input = (properties: object) =>
        form.append(Object.assign(document.createElement('input'), properties));
      for (const [name, value] of Object.entries(values)) input({ name: params[name], value });
      const files = new DataTransfer();
      if (bytes) files.items.add(new File([new Uint8Array(bytes)], 'photo.png', { type: 'image/png' }));
      input({ type: 'file', name: params.files[0].name, files: files.files });
      document.body.appendChild(form).submit();
    },
    [fields, picture] as const,
  );
  await expect(page.getByRole('heading', { name: 'Shared with Commonplace' })).toBeVisible();
}

test('shared links are followed or saved, and text and pictures become a note offline @phone', async ({
  page,
  ownServer,
  site,
}) => {
  const server = await ownServer();
  await page.goto(server.url);
  await untilOfflineReady(page);
  await share(page, { text: `Look at this: ${site.serve('/feed', rss('Shared', ['From the sheet']))}.` });
  await button(page, 'Subscribe').click();
  await button(page.getByRole('dialog'), 'Subscribe').click();
  await expect(rowTitles(itemRows(page))).toHaveText(['From the sheet']);

  await Promise.all([server.stop(), site.stop()]);
  await share(page, { title: 'A long read', text: `${site.url}/essay` });
  await button(page, 'Read later').click();
  await expect(page.getByRole('article').getByRole('heading', { name: 'A long read' })).toBeVisible();

  await share(page, { title: 'From the camera', text: 'A <b>heron</b>' }, [
    ...readFileSync(join(PROJECT_ROOT, 'public/icons/icon-192.png')),
  ]);
  await button(page, 'Save as a note').click();
  await expect(titleBox(page)).toHaveValue('From the camera');
  await expect(noteBox(page)).toContainText('A <b>heron</b>');
  await expect(noteBox(page).getByRole('img', { name: 'photo.png' })).toHaveJSProperty('naturalWidth', 192);
  await page.goto(`${server.url}/share`);
  await expect(page.getByRole('heading', { name: 'Nothing is waiting' })).toBeVisible();
});
