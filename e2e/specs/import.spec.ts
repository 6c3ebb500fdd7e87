import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { zipOf } from '../../src/formats/notes/test-support';
import {
  button,
  closeNote,
  expectSaved,
  goTo,
  importFiles,
  noteBox,
  noteRows,
  openNote,
  resultRows,
  rowTitles,
  searchBox,
  visit,
} from '../support/actions';
import { expect, test } from '../support/test';

const DOT = Buffer.from('R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');
const ENEX =
  '<en-export><note><title>Recipes</title><content><![CDATA[<en-note><div>Quince jelly</div></en-note>]]></content></note></en-export>';

test('an export is imported with a report, found, imported again and undone @phone', async ({ page }) => {
  const takeout = zipOf({
    'Keep/a.json': JSON.stringify({
      title: 'Harbour',
      textContent: 'Low tide',
      attachments: [{ filePath: 'dot.gif' }],
    }),
    'Keep/dot.gif': DOT,
    'Keep/b.json': '{"title": "Broken" "textContent"}',
  });
  const files = { 'takeout.zip': takeout, 'old.enex': ENEX };
  await page.goto('/settings');
  await importFiles(page, files);
  await expect(page.getByText('2 notes imported')).toBeVisible();
  await expect(page.getByText('takeout.zip/Keep/b.json This JSON file is damaged')).toBeVisible();

  await goTo(page, 'Search');
  await searchBox(page).fill('quince');
  await expect(rowTitles(resultRows(page))).toHaveText(['Recipes']);
  await goTo(page, 'Notes');
  await openNote(page, 'Harbour');
  await expect(noteBox(page).getByRole('img', { name: 'dot.gif' })).toHaveJSProperty('naturalWidth', 1);
  await noteBox(page).press('x');
  await expectSaved(page);
  await closeNote(page);

  // The report has waited, so this must not load the page anew.
  await visit(page, '/settings');
  await button(page, 'Undo').click();
  await expect(page.getByText('1 note removed again')).toBeVisible();
  await expect(page.getByText('Kept 1 note that you have changed since.')).toBeVisible();
  await importFiles(page, files);
  await expect(page.getByText('1 note imported')).toBeVisible();
  await expect(page.locator('summary', { hasText: 'Already there' })).toHaveText('Already there1');
  await goTo(page, 'Notes');
  await expect(noteRows(page)).toHaveCount(2);
});

test('a folder is chosen or dropped @desktop', async ({ page, scratch }) => {
  await mkdir(join(scratch, 'files'));
  await writeFile(join(scratch, 'Rome.md'), '![[dot.gif]]');
  await writeFile(join(scratch, 'files', 'dot.gif'), DOT);
  await page.goto('/settings');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Choose a folder').click(),
  ]);
  await chooser.setFiles(scratch);
  await expect(page.locator('.import-report summary')).toHaveText(['Imported1']);

  await writeFile(join(scratch, 'files', 'Milan.txt'), 'Rain');
  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files: [scratch], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await devtools.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
  await expect(page.locator('.import-report summary')).toHaveText(['Imported1', 'Already there1']);
});
