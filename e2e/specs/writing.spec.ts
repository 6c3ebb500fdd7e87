import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import {
  button,
  chooseMore,
  closeNote,
  expectSaved,
  noteBox,
  noteRows,
  openNote,
  rowTitles,
  startNote,
  titleBox,
  toast,
  writeNote,
} from '../support/actions';
import { PROJECT_ROOT } from '../support/app-server';
import { readNoteBody, seedNotes } from '../support/database';
import { expect, test } from '../support/test';

const picture = readFileSync(join(PROJECT_ROOT, 'public/icons/icon-192.png'));

test.beforeEach(({ page }) => page.goto('/'));

/** Pastes or drops onto the note's text. */
function transfer(
  page: Page,
  type: 'paste' | 'drop',
  { file = '', bytes = [] as number[], size = 0, textLength = 0 },
) {
  return noteBox(page).evaluate(
    (box, given) => {
      const data = new DataTransfer();
      if (given.textLength) data.setData('text/plain', 'x'.repeat(given.textLength));
      else
        data.items.add(
          new File([Uint8Array.from(given.bytes), new Uint8Array(given.size)], given.file, {
            type: 'image/png',
          }),
        );
      const { x: clientX, bottom } = box.getBoundingClientRect();
      const options = {
        bubbles: true,
        cancelable: true,
        clipboardData: data,
        dataTransfer: data,
        clientX,
        clientY: bottom - 4,
      };
      box.dispatchEvent(
        given.type === 'paste' ? new ClipboardEvent('paste', options) : new DragEvent('drop', options),
      );
    },
    { type, file, bytes, size, textLength },
  );
}

test('Markdown is styled as it is typed, lists continue, and boxes tick in both views', async ({ page }) => {
  await startNote(page, '', 'Packing\n');
  await button(page, 'Checklist').click();
  for (const line of ['Map', 'Flask', '']) {
    await page.keyboard.type(line);
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('Enter');
  await button(page, 'Bold').click();
  await page.keyboard.type('Early');
  await expect(noteBox(page).getByText('Early')).toHaveCSS('font-weight', '700');
  await page.getByRole('checkbox', { name: 'Map' }).click();
  await button(page, 'Reading view').click();
  await expect(page.getByRole('checkbox', { name: 'Map' })).toBeChecked();
  await page.getByRole('checkbox', { name: 'Flask' }).check();
  await expect.poll(() => readNoteBody(page)).toBe('Packing\n- [x] Map\n- [x] Flask\n\n**Early**');
});

test('a list item that wraps goes on under its text @phone', async ({ page }) => {
  const marks = ['- ', '- [ ] ', '  - ', '\t- ', '\t\t- [x] ', '-\t', '10. ', '> - '];
  const text = 'word '.repeat(20).trim();
  await startNote(page, 'Lists', '');
  await noteBox(page).fill(marks.map((mark) => mark + text).join('\n\n'));
  await expect(page.locator('.md-item')).toHaveCount(marks.length);
  const offsets = await page.locator('.md-item').evaluateAll((lines) =>
    lines.map((line) => {
      const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
      const words = walker.lastChild()!;
      const range = new Range();
      range.setStart(words, words.textContent!.indexOf('w'));
      range.setEnd(words, words.textContent!.length);
      const [first, ...rest] = range.getClientRects();
      return Math.abs(first!.left - rest.at(-1)!.left);
    }),
  );
  expect(Math.max(...offsets)).toBeLessThan(2);
});

test('what is typed straight after dragging a selection lands at the caret @phone', async ({ page }) => {
  // A selection handle changes the page's selection, with no key or pointer event.
  const dragOverLastWord = () =>
    page.evaluate(async () => {
      getSelection()!.modify('extend', 'backward', 'word');
      await new Promise((resolve) => document.addEventListener('selectionchange', resolve, { once: true }));
    });
  await startNote(page, '', '- Map and torch');
  await dragOverLastWord();
  await page.keyboard.type('flask\nBoots');
  await expect.poll(() => readNoteBody(page)).toBe('- Map and flask\n- Boots');

  await dragOverLastWord();
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('Dry ');
  await expect.poll(() => readNoteBody(page)).toBe('- Map and flask\n- Dry Boots');

  await page.keyboard.press('End');
  await dragOverLastWord();
  await button(page, 'Bold').tap();
  await page.keyboard.insertText('socks');
  await expect.poll(() => readNoteBody(page)).toBe('- Map and flask\n- Dry **socks**');

  await dragOverLastWord();
  await titleBox(page).press('Enter');
  await page.keyboard.insertText('hat');
  await expect.poll(() => readNoteBody(page)).toBe('- Map and flask\n- Dry **hat**');
});

test('an on-screen Enter makes one new line, also with a corrected word or over a selection @phone', async ({
  page,
}) => {
  const keyboard = await page.context().newCDPSession(page);
  // Unlike a real keyboard's, it has no `code`.
  const enter = () =>
    keyboard.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 13,
      text: '\r',
    });
  await startNote(page, '', '- ');
  await keyboard.send('Input.imeSetComposition', { text: 'teh', selectionStart: 3, selectionEnd: 3 });
  await expect.poll(() => readNoteBody(page)).toBe('- teh');
  await Promise.all([keyboard.send('Input.insertText', { text: 'the' }), enter()]);
  await expect.poll(() => readNoteBody(page)).toBe('- the\n- ');

  await button(page, 'Bold').tap();
  await page.keyboard.insertText('map ');
  await expect.poll(() => readNoteBody(page)).toBe('- the\n- **map **');
  await enter();
  await expect.poll(() => readNoteBody(page)).toBe('- the\n- **map**\n- ');

  await page.keyboard.insertText('one two');
  await page.keyboard.press('Control+Shift+ArrowLeft');
  await enter();
  await expect.poll(() => readNoteBody(page)).toBe('- the\n- **map**\n- one\n- ');
});

test('the reading view shows tables and code, keeps markup as text, and prints alone @desktop', async ({
  page,
}) => {
  const body = [
    '## Fares',
    '| Route | Price |\n|:--|--:|\n| | 4 |\n| Coast | *9* |',
    '```\n<b>code</b> #notatag\n```',
    '<img src=x onerror="document.title=1"> <script>document.title=1</script>',
    '[bad](javascript:document.title=1) [good](https://site.example/a) ![](javascript:1) R&amp;D',
  ];
  await startNote(page, 'Trains', body.join('\n\n'));
  await page.evaluate(() => (window.print = () => void (document.body.dataset.printed = 'yes')));
  await chooseMore(page, 'Print');
  await expect(page.locator('body')).toHaveAttribute('data-printed', 'yes');
  const view = page.locator('.prose');
  await expect(view.getByRole('heading')).toHaveText('Fares');
  await expect(view.locator('td')).toHaveText(['', '4', 'Coast', '9']);
  await expect(view.locator('pre')).toHaveText('<b>code</b> #notatag');
  await expect(view).toContainText(body[3]!);
  await expect(view).toContainText('R&D');
  await expect(view.locator('img, script, b')).toHaveCount(0);
  await expect(view.getByRole('link')).toHaveText(['good']);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('heading', { name: 'Trains' })).toBeVisible();
  await expect(page.getByRole('button')).toHaveCount(0);
  await page.emulateMedia({ media: 'screen' });
  await page.evaluate(
    () => (navigator.share = async (data) => void (document.body.dataset.shared = data?.text)),
  );
  await chooseMore(page, 'Share');
  await expect(page.locator('body')).toHaveAttribute('data-shared', body.join('\n\n'));
});

test('a word being composed survives another tab’s edit, in the body and the title @phone', async ({
  page,
  context,
}) => {
  await startNote(page, 'Title ', 'Above\nStart ');
  const other = await context.newPage();
  await other.goto(page.url());
  const devtools = await context.newCDPSession(page);
  const compose = (text: string) =>
    devtools.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  for (const box of [noteBox, titleBox]) {
    await box(page).press('Control+End');
    await compose('に');
    await compose('にほ');
    await expect
      .poll(() => box(other).evaluate((field) => (field as HTMLInputElement).value ?? field.textContent))
      .toContain('にほ');
    if (box === noteBox) {
      await noteBox(other).press('Control+Home');
      await other.keyboard.insertText('Far ');
      await expect(noteBox(page)).toContainText('Far Above');
    }
    for (const key of ['Control+End', 'Home', 'ArrowRight']) await box(other).press(key);
    await other.keyboard.insertText('-');
    await expectSaved(other);
    // This read is answered after the one by which the page learns of the edit.
    await readNoteBody(page);
    await compose('にほん');
    await devtools.send('Input.insertText', { text: '日本' });
    await compose('g');
    await devtools.send('Input.insertText', { text: 'go' });
  }
  for (const tab of [page, other]) {
    await expect(noteBox(tab)).toHaveText('Far AboveS-tart 日本go');
    await expect(titleBox(tab)).toHaveValue('T-itle 日本go');
  }
});

test('links complete, lead to their note, show as backlinks and survive a rename @desktop', async ({
  page,
}) => {
  await writeNote(page, 'Coast path', 'Tides');
  await startNote(page, 'Plans', 'See ');
  await page.keyboard.press('Enter');
  await page.keyboard.press('End');
  await page.keyboard.type('[[coa');
  await page.getByRole('option', { name: 'Coast path' }).click();
  await page.keyboard.type(' and [[Unwritten]]\n');
  await noteBox(page).getByRole('link', { name: 'Coast path' }).click();
  await expect(titleBox(page)).toHaveValue('Coast path');

  await titleBox(page).fill('Cliff walk');
  await page.getByRole('region', { name: 'Linked from' }).getByRole('link', { name: 'Plans' }).click();
  await expect(noteBox(page)).toContainText('See [[Cliff walk]] and');
  await startNote(page, 'Coast path', 'A new note with the old name');
  await openNote(page, 'Plans');
  await button(page, 'Reading view').click();
  await page.locator('.prose').getByRole('link', { name: 'Cliff walk' }).click();
  await expect(page.locator('.prose')).toHaveText('Tides');
  await page.goBack();
  await page.locator('.prose').getByRole('link', { name: 'Unwritten' }).click();
  await expect(titleBox(page)).toHaveValue('Unwritten');
});

test('a rename leaves the links of other notes, and completion leaves a label @desktop', async ({ page }) => {
  for (const title of ['Meeting', 'Meeting #2', 'Plans']) await writeNote(page, title, 'Text');
  await writeNote(page, 'Index', '[[Meeting]] [[Meeting#May]] [[Meeting #2]] [[Plans]] [[|soon]]');
  await noteRows(page)
    .filter({ hasNotText: /#|Plans/ })
    .getByRole('link')
    .click();
  await expect(titleBox(page)).toHaveValue('Meeting');
  for (const title of ['Plans', 'Kickoff']) {
    await titleBox(page).fill(title);
    await noteBox(page).click();
    await expect(rowTitles(noteRows(page)).first()).toHaveText(title);
  }
  await openNote(page, 'Index');
  await expect(noteBox(page)).toHaveText('[[Kickoff]] [[Kickoff#May]] [[Meeting #2]] [[Plans]] [[|soon]]');

  await noteBox(page).press('Control+End');
  for (const _ of '|soon]]') await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('pla');
  await page.getByRole('option', { name: 'Plans' }).click();
  await expect(noteBox(page)).toContainText('[[Plans|soon]]');
});

test('a note that opens with a link is not where that link leads @desktop', async ({ page }) => {
  await startNote(page, '', '[[Ideas]]\nTo be written');
  await noteBox(page).getByRole('link', { name: 'Ideas' }).click();
  await expect(titleBox(page)).toHaveValue('Ideas');
});

test('pictures and files come by picker, camera, paste and drop, and stay @phone', async ({ page }) => {
  await startNote(page, '', 'Receipts');
  for (const [name, file] of [
    ['Attach a file', { name: 'ticket [1].svg', mimeType: 'image/svg+xml', buffer: Buffer.from('<svg/>') }],
    ['Take a photo', { name: 'photo.png', mimeType: 'image/png', buffer: picture }],
  ] as const) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, name).click()]);
    await chooser.setFiles(file);
    await expect(noteBox(page)).toContainText(file.name.slice(0, 5));
  }
  await transfer(page, 'paste', { file: 'pasted.png', bytes: [...picture] });
  await expect(noteBox(page).getByRole('img', { name: 'pasted.png' })).toBeVisible();
  await transfer(page, 'drop', { file: 'dropped.png', bytes: [...picture] });
  await expect(noteBox(page).getByRole('img', { name: 'dropped.png' })).toBeVisible();
  await transfer(page, 'paste', { file: 'huge.png', size: 100_000_001 });
  await expect(toast(page)).toHaveText('huge.png was not attached: the limit is 100 MB.');

  await button(page, 'Reading view').click();
  await page.reload();
  await expect(page.locator('.prose img')).toHaveCount(3);
  for (const image of await page.locator('.prose img').all())
    await expect(image).toHaveJSProperty('naturalWidth', 192);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'ticket [1].svg' }).click(),
  ]);
  expect(download.suggestedFilename()).toBe('ticket [1].svg');
  expect(readFileSync(await download.path(), 'utf8')).toBe('<svg/>');
});

test('a 1 MB note takes typing, and a paste past the limit is refused with nothing lost @desktop', async ({
  page,
}) => {
  const body = 'A line of a **very** long note, with a [[link]].\n'.repeat(21_000);
  await button(page, 'New note').waitFor();
  await seedNotes(page, [{ title: 'Long', body }]);
  await page.reload();
  await openNote(page, 'Long');
  await noteBox(page).press('Control+End');
  await page.keyboard.type('The end');
  await transfer(page, 'paste', { textLength: 4_000_000 });
  await expect(toast(page)).toContainText('A note holds up to 5,000,000 characters');
  await expectSaved(page);
  expect((await readNoteBody(page)) === `${body}The end`).toBe(true);
  await closeNote(page);
  await expect(rowTitles(noteRows(page))).toHaveText(['Long']);
});
