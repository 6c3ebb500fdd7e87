import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../support/app-server';
import { test } from '../support/test';

const folder = join(PROJECT_ROOT, 'public/icons');
const icon = readFileSync(join(folder, 'icon.svg'), 'utf8');
// A launcher crops a maskable icon to its own shape, and only the middle 80% is sure to stay.
const maskable = icon
  .replace('rx="112"', '')
  .replace('id="book"', 'transform="translate(38.4 38.4) scale(0.85)"');

test('icons @desktop', async ({ page }) => {
  for (const [name, size, svg] of [
    ['icon-192', 192, icon],
    ['icon-512', 512, icon],
    ['maskable-512', 512, maskable],
  ] as const) {
    await page.setViewportSize({ width: size, height: size });
    await page.setContent(`<body style="margin: 0; display: grid">${svg}`);
    await page.screenshot({ path: join(folder, `${name}.png`), omitBackground: true });
  }
});
