import type { Page } from '@playwright/test';
import {
  button,
  choose,
  chooseMore,
  closeNote,
  goTo,
  noteBox,
  noteRows,
  openNote,
  rowTitles,
  titleBox,
  toast,
  startNote,
  writeNote,
} from '../support/actions';
import { seedNotes } from '../support/database';
import { expect, test } from '../support/test';

const DAY_MS = 86_400_000;

async function seed(page: Page, ...titles: string[]) {
  await page.goto('/');
  await button(page, 'New note').waitFor();
  await seedNotes(
    page,
    titles.map((title) => ({ title, body: `About ${title}` })),
  );
  await page.reload();
}

async function browse(page: Page, list: string, isMobile: boolean) {
  if (isMobile) await button(page, 'Tags, archive and trash').click();
  await page
    .getByRole('region', { name: 'Tags, archive and trash' })
    .getByRole('link', { name: list })
    .click();
}

const rowMenu = (page: Page, title: string, item: string) =>
  choose(page, button(noteRows(page).filter({ hasText: title }), 'Actions'), item);

test('pin, sort, tag, and archive several at once', async ({ page, isMobile }) => {
  const titles = rowTitles(noteRows(page));
  await seed(page, 'Moss', 'Zinc', 'Élan', 'apple');
  await rowMenu(page, 'Zinc', 'Pin');
  await expect(titles).toHaveText(['Zinc', 'Moss', 'Élan', 'apple']);
  await choose(page, button(page, 'Sort'), 'Alphabetical');
  await expect(titles).toHaveText(['Zinc', 'apple', 'Élan', 'Moss']);

  await openNote(page, 'Moss');
  await page.getByRole('combobox', { name: 'Add tag' }).fill('Garden');
  await page.keyboard.press('Enter');
  await closeNote(page);
  await writeNote(page, 'Beans', 'For the #garden');
  await browse(page, 'garden', isMobile);
  await expect(titles).toHaveText(['Beans', 'Moss']);
  await startNote(page, 'Leeks', '');
  await page.getByRole('combobox', { name: 'Add tag' }).focus();
  await expect(page.locator('datalist option')).toHaveAttribute('value', /^garden$/i);
  await closeNote(page);
  await expect(titles).toHaveText(['Beans', 'Leeks', 'Moss']);

  await goTo(page, 'Notes');
  await rowMenu(page, 'apple', 'Select');
  await page.getByRole('checkbox', { name: 'Moss' }).check();
  await expect(page.getByRole('heading', { name: '2 selected' })).toBeVisible();
  await chooseMore(page, 'Archive');
  await expect(toast(page)).toContainText('2 notes archived');
  await expect(titles).toHaveText(['Zinc', 'Beans', 'Élan', 'Leeks']);
  await browse(page, 'Archive', isMobile);
  await expect(titles).toHaveText(['apple', 'Moss']);
});

test('among many tags, typing narrows the suggestions and the sidebar shows the open one @desktop', async ({
  page,
}) => {
  const tags = Array.from({ length: 40 }, (_, number) => `#area${number}`);
  await seed(page, 'Moss');
  await writeNote(page, 'Index', `${tags.join(' ')} #woodland`);
  const inSidebar = page.getByRole('navigation').getByRole('link', { name: 'woodland' });
  await expect(inSidebar).toBeAttached();
  await expect(inSidebar).not.toBeInViewport();

  await rowMenu(page, 'Moss', 'Add tag');
  const suggestions = page.getByRole('dialog').locator('.chip');
  await expect(suggestions).toHaveCount(30);
  await page.getByRole('textbox', { name: 'Tag' }).fill('LAND');
  await expect(suggestions).toHaveText(['woodland']);
  await suggestions.click();
  await button(page, 'Save').click();
  await expect(noteRows(page).filter({ hasText: 'Moss' })).toContainText('#woodland');

  await page.goto((await inSidebar.getAttribute('href'))!);
  await expect(noteRows(page)).toHaveCount(2);
  await expect(inSidebar).toBeInViewport();
});

test('the trash restores, and empties on request with Undo @desktop', async ({ page }) => {
  const titles = rowTitles(noteRows(page));
  await seed(page, 'One', 'Two', 'Three');
  await rowMenu(page, 'One', 'Select');
  await button(page, 'Select all').click();
  await expect(page.getByRole('heading', { name: '3 selected' })).toBeVisible();
  await button(page, 'Delete').click();
  await expect(toast(page)).toContainText('3 notes deleted');
  await browse(page, 'Trash', false);
  await rowMenu(page, 'Two', 'Restore');
  await expect(titles).toHaveCount(2);
  await button(page, 'Empty trash').click();
  await expect(titles).toHaveCount(0);
  await expect(toast(page)).toContainText('2 notes deleted for good');
  await button(toast(page), 'Undo').click();
  await expect(titles).toHaveCount(2);
  await goTo(page, 'Notes');
  await expect(titles).toHaveText(['Two']);
});

test('history shows what changed and restores, with Undo, and Activity lists it all @phone', async ({
  page,
}) => {
  await page.goto('/');
  await writeNote(page, 'Recipe', 'Flour water salt');
  await openNote(page, 'Recipe');
  await noteBox(page).fill('Flour milk salt');
  await chooseMore(page, 'History');
  await expect(page.locator('del')).toHaveText('water');
  await expect(page.locator('ins')).toHaveText('milk');
  await button(page, 'Restore').click();
  await expect(noteBox(page)).toHaveText('Flour water salt');
  await button(toast(page), 'Undo').click();
  await expect(noteBox(page)).toHaveText('Flour milk salt');
  await chooseMore(page, 'Delete');
  await browse(page, 'Activity', true);
  await expect(page.getByRole('listitem')).toHaveText([
    /^RecipeDeleted · .*\d:\d\d/,
    /^RecipeEdited/,
    /^RecipeMade/,
  ]);
});

test('a large cut keeps a version, even in the first minutes of a note @desktop', async ({ page }) => {
  const sentence = 'Knead the dough for ten minutes, and leave it to rise somewhere warm.';
  await page.goto('/');
  await button(page, 'New note').click();
  await noteBox(page).fill(`Bread. ${sentence}`);
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText('Bread.');
  await chooseMore(page, 'History');
  await expect(page.locator('del')).toHaveText(sentence);
});

test('tasks gather from every note, and are added, ticked, edited and removed by identity', async ({
  page,
}) => {
  const day = (offset: number) => new Date(Date.now() + offset * DAY_MS).toISOString().slice(0, 10);
  const group = (name: string) => page.getByRole('region', { name, exact: true }).getByRole('listitem');
  await page.goto('/');
  await writeNote(
    page,
    'Errands',
    `- [ ] Post\n- [x] Done already\n- [ ] Post\n- [ ] Tax due:${day(-3)}\n\`\`\`\n- [ ] Only code\n\`\`\``,
  );
  await goTo(page, 'Tasks');
  await expect(group('Overdue')).toHaveText([/^Tax/]);
  const box = page.getByRole('textbox', { name: 'New task' });
  await box.pressSequentially('First\nSecond\n');
  await expect(box).toHaveValue('');
  await expect(page.locator('.task')).toHaveText([/^Second.*Added \d/, /^First/, /^Tax/, /^Post/, /^Post/]);

  await choose(page, button(group('Just added').last(), 'Actions'), 'Edit');
  await page.getByRole('textbox', { name: 'Task', exact: true }).fill('First thing');
  await page.getByLabel('Due date').fill(day(0));
  await button(page, 'Save').click();
  await expect(group('Today')).toHaveText([/^First thing/]);
  await choose(page, button(group('Overdue'), 'Actions'), 'Remove');
  await expect(group('Overdue')).toHaveCount(0);
  await button(toast(page), 'Undo').click();
  await expect(group('Overdue')).toHaveCount(1);

  await group('Open').last().getByRole('checkbox').check();
  await box.fill('Half a thou');
  await group('Open').last().getByRole('link', { name: 'Errands' }).click();
  await expect(titleBox(page)).toHaveValue('Errands');
  await expect(noteBox(page)).toContainText(`- [ ] Post- [x] Done already- [x] Post- [ ] Tax due:${day(-3)}`);
  await page.goto('/tasks');
  await expect(page.locator('.task')).toHaveCount(4);
  await expect(box).toHaveValue('Half a thou');
});
