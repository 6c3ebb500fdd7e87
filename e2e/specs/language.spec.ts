import { button, untilOfflineReady } from '../support/actions';
import { expect, test } from '../support/test';

test.use({ locale: 'ja-JP' });

test('the interface follows the browser into Japanese, offline too, and can be switched @phone', async ({
  page,
  site,
  ownServer,
}) => {
  const server = await ownServer();
  await page.goto(`${server.url}/feeds`);
  await button(page, 'フィードを追加').click();
  await page.getByRole('textbox', { name: 'フィードのアドレス' }).fill(site.serve('/paper', '%PDF-1.7\n'));
  await button(page, '購読する').click();
  await expect(page.getByRole('alert')).toHaveText('フィードではなく、PDF 文書です。');

  await untilOfflineReady(page);
  await server.stop();
  await page.goto(`${server.url}/settings`);
  await expect(page.locator('html')).toHaveAttribute('lang', 'ja');
  await page.getByLabel('言語').selectOption('English');
  await expect(page.getByRole('heading', { name: 'Settings' })).toBeVisible();
  await expect(page.locator('html')).toHaveAttribute('lang', 'en');
});
