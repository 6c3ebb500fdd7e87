import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, itemRows, noteBox, rowTitles, titleBox, toast, untilOfflineReady } from '../support/actions';
import { PROJECT_ROOT } from '../support/app-server';
import { rss } from '../support/feed-xml';
import { share } from '../support/share';
import { expect, test } from '../support/test';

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
  await share(page, { text: 'Left without a choice' });
  await page.goto(server.url);
  await share(page, { title: 'A long read', text: `${site.url}/essay` });
  await button(page, 'Read later').click();
  await expect(page.getByRole('article').getByRole('heading', { name: 'A long read' })).toBeVisible();
  await button(toast(page), 'Show').click();
  await expect(page.getByText('Left without a choice')).toBeVisible();
  await button(page, 'Discard').click();
  await expect(toast(page)).toContainText('Discarded');

  await share(
    page,
    { title: 'From the camera', text: 'A <b>heron</b>' },
    { name: 'photo.png', buffer: readFileSync(join(PROJECT_ROOT, 'public/icons/icon-192.png')) },
  );
  await button(page, 'Save as a note').click();
  await expect(titleBox(page)).toHaveValue('From the camera');
  await expect(noteBox(page)).toContainText('A <b>heron</b>');
  await expect(noteBox(page).getByRole('img', { name: 'photo.png' })).toHaveJSProperty('naturalWidth', 192);
  await page.goto(`${server.url}/share`);
  await expect(page.getByRole('heading', { name: 'Nothing is waiting' })).toBeVisible();
});
