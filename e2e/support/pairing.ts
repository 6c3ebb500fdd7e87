import { expect, type Page } from '@playwright/test';
import { button } from './actions';

export const syncStatus = (page: Page) => page.locator('.sync-status');

/** Resolves with the pairing link, and leaves the page on the notes list. */
export async function turnOnSync(page: Page, appUrl: string) {
  await page.goto(`${appUrl}/settings`);
  await button(page, 'Turn on sync').click();
  const link = await page.getByRole('textbox', { name: 'Pairing link' }).inputValue();
  await page.getByRole('navigation').getByRole('link', { name: 'Notes', exact: true }).click();
  return link;
}

export async function join(page: Page, link: string) {
  await page.goto(link);
  await button(page, 'Join').click();
  await expect(button(page, 'New note')).toBeVisible();
}
