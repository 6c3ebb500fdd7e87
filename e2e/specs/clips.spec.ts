import type { Page } from '@playwright/test';
import {
  button,
  chooseMore,
  closeItem,
  closeNote,
  goTo,
  noteBox,
  openItem,
  openNote,
  subscribe,
  titleBox,
  toast,
  writeNote,
} from '../support/actions';
import { readNoteBody } from '../support/database';
import { rss } from '../support/feed-xml';
import { expect, test } from '../support/test';

const filler = '<p>Again and again.</p>'.repeat(60);
const html = `${filler}<p>Before. A <em>fine</em> * passage</p><p>Again and again. After.</p>${filler}`;
const item = { title: 'On [rails]', link: 'https://site.example/a_(b)', html };

function selectPassage(page: Page) {
  return page.locator('.prose em').evaluate((emphasis) => {
    emphasis.scrollIntoView();
    const next = emphasis.parentElement!.nextElementSibling!;
    getSelection()!.setBaseAndExtent(
      emphasis.previousSibling!,
      'Before. '.length,
      next.firstChild!,
      'Again and again.'.length,
    );
  });
}

test('a clipped passage is quoted, stays highlighted, and is found again after unsubscribing', async ({
  page,
  site,
  isMobile,
}) => {
  await page.goto('/');
  await writeNote(page, 'Travel', 'My thoughts');
  await goTo(page, 'Feeds');
  await subscribe(page, site.serve('/feed', rss('Slow Lines', [item])));
  await openItem(page, item.title);
  await selectPassage(page);
  await button(page, 'Clip to note')[isMobile ? 'tap' : 'click']();
  await button(page.getByRole('dialog'), 'Travel').click();
  await expect(toast(page)).toContainText('Clipped to Travel');
  const marks = page.locator('mark');
  await expect(marks).toHaveText(['A ', 'fine', ' * passage', 'Again and again.']);
  await expect(page.getByRole('region', { name: 'Your notes on this' }).getByRole('link')).toHaveText([
    'Travel',
  ]);
  expect((await readNoteBody(page)).replace(/clip:\w+/, 'clip:ID')).toBe(
    'My thoughts\n\n> A fine \\* passage\n>\n> Again and again.\n>\n> — [On \\[rails\\]](https://site.example/a_%28b%29 "clip:ID"), Slow Lines\n\n',
  );

  await closeItem(page);
  await chooseMore(page, 'Unsubscribe');
  await expect(toast(page)).toContainText('Unsubscribed');
  await page.goto('/notes');
  await openNote(page, 'Travel');
  await noteBox(page).getByRole('link').click();
  await expect(marks.first()).toBeInViewport();

  await button(page, 'Clip to note').click();
  await expect(titleBox(page)).toHaveValue(item.title);
  await closeNote(page);
  await expect(page.getByRole('region', { name: 'Your notes on this' }).getByRole('link')).toHaveText([
    item.title,
    'Travel',
  ]);
});

test('a clip keeps line breaks and the indentation of code @desktop', async ({ page, site }) => {
  const verse = '<p>one<br><em>two<br></em><b>three</b><br> four</p> <pre>if wet:\n    stay()</pre>';
  await page.goto('/feeds');
  await subscribe(page, site.serve('/feed', rss('Verse', [{ title: 'Rain', html: verse }])));
  await openItem(page, 'Rain');
  await page.locator('.prose').selectText();
  await button(page, 'Clip to note').click();
  await button(page.getByRole('dialog'), 'New note').click();
  await expect(page.locator('mark').first()).toBeVisible();
  expect(await readNoteBody(page)).toContain('> one\n> two\n> three\n> four\n>\n> if wet:\n>     stay()\n');
});

test('a word selected by a long touch is clipped to a new note @phone', async ({ page, site }) => {
  await page.goto('/feeds');
  await subscribe(
    page,
    site.serve('/feed', rss('Words', [{ title: 'Apricity', html: '<p>The <em>warmth</em> of the sun</p>' }])),
  );
  await openItem(page, 'Apricity');
  const { x, y, width, height } = (await page.locator('.prose em').boundingBox())!;
  const devtools = await page.context().newCDPSession(page);
  // Only Chromium's own touch emulation turns a held press into a selection, and it acknowledges no press.
  const press = { x: x + width / 2, y: y + height / 2, button: 'left', clickCount: 1 } as const;
  await devtools.send('Emulation.setEmitTouchEventsForMouse', { enabled: true, configuration: 'mobile' });
  devtools.send('Input.dispatchMouseEvent', { type: 'mousePressed', ...press }).catch(() => {});
  await expect.poll(() => page.evaluate(() => getSelection()!.toString())).toBe('warmth');
  devtools.send('Input.dispatchMouseEvent', { type: 'mouseReleased', ...press }).catch(() => {});
  await devtools.send('Emulation.setEmitTouchEventsForMouse', { enabled: false });
  await button(page, 'Clip to note').tap();
  await button(page, 'New note').tap();
  await button(toast(page), 'Open').tap();
  await expect(titleBox(page)).toHaveValue('Apricity');
  await expect(noteBox(page)).toContainText('> warmth');
});
