// Markup in every field that someone else can fill. A feed's own HTML and the page's policy are in feeds.spec.ts.
import type { Locator, Page } from '@playwright/test';
import { zipOf } from '../../src/formats/notes/test-support';
import { NoteDoc } from '../../src/notes/model/note-doc';
import { BACKUP_FORMAT, HEADER_NAME, lineOf, partName } from '../../src/transfer/backup/format';
import {
  button,
  chooseMore,
  goTo,
  importFiles,
  noteBox,
  searchBox,
  submitAddress,
  subscribe,
  titleBox,
  untilOfflineReady,
  visit,
} from '../support/actions';
import { escapeXml, rss } from '../support/feed-xml';
import { articlePage, enclosure, picture } from '../support/media';
import { share } from '../support/share';
import { expect, test } from '../support/test';

// There is no `ran`, so whatever runs throws, and an uncaught error fails the test.
const SCRIPT_ADDRESS = 'javascript:ran()';
const HTML = `<script>ran()</script><img src="${SCRIPT_ADDRESS}"><img src="x" onerror="ran()"><a href="${SCRIPT_ADDRESS}">A link</a>`;
const markup = (field: string) => `${field}"><img src=x onerror=ran()>`;
const xml = (field: string) => escapeXml(markup(field));

/** Runs in the page. Throws as soon as anything that could run is in it, on whichever screen. */
function watchForScript() {
  new MutationObserver(() => {
    for (const element of document.querySelectorAll('body *')) {
      const couldRun = [...element.attributes].some(
        ({ name, value }) =>
          name.startsWith('on') || (/href|src/.test(name) && /^\s*javascript:/i.test(value)),
      );
      if (couldRun || element.matches('script, iframe')) throw new Error(`Not inert: ${element.outerHTML}`);
    }
  }).observe(document, { subtree: true, childList: true, attributes: true });
}

// The policy would hide a mistake in the app.
test.use({ bypassCSP: true });
test.beforeEach(({ context }) => context.addInitScript(watchForScript));

async function expectAsText(scope: Locator, ...fields: string[]) {
  for (const field of fields) await expect(scope).toContainText(markup(field));
}

const partsOf = (page: Page) => ({
  list: page.locator('.list-pane, .column-pane'),
  main: page.getByRole('main'),
  article: page.getByRole('article'),
  sidebar: page.getByRole('navigation'),
  open: (field: string) => page.locator('.row > a', { hasText: markup(field) }).click(),
});

async function expectInReport(page: Page, ...fields: string[]) {
  const report = page.locator('.import-outcome');
  await report.waitFor();
  await report.locator('details').evaluateAll((all) => all.forEach((one) => one.setAttribute('open', '')));
  await expectAsText(report, ...fields);
}

test('markup in OPML, a feed, its pages and XML lists stays text @desktop', async ({ page, site }) => {
  const { list, main, article, sidebar, open } = partsOf(page);
  const item = {
    title: markup('title'),
    author: markup('author'),
    link: site.serve('/page', articlePage('Tides', `${HTML}<p>${xml('fullText')}</p>`)),
    html: xml('summary'),
    extra: enclosure(`${site.url}/${encodeURIComponent(markup('file'))}`, xml('type')),
  };
  const addresses = {
    title: markup('addresses'),
    link: SCRIPT_ADDRESS,
    html: `<video src="${SCRIPT_ADDRESS}"></video><iframe src="${SCRIPT_ADDRESS}"></iframe>${HTML}`,
    extra: `<media:thumbnail url="${SCRIPT_ADDRESS}"/>${enclosure(SCRIPT_ADDRESS, 'audio/mpeg')}${enclosure(SCRIPT_ADDRESS, 'text/html')}`,
  };
  await page.goto('/settings');
  await importFiles(page, {
    'feeds.opml': `<opml><body><outline text="${xml('folder')}">
      <outline xmlUrl="${site.serve('/feed', rss(markup('feed'), [item, addresses]))}"/>
      <outline text="${xml('failing')}" xmlUrl="${site.url}/none" htmlUrl="${SCRIPT_ADDRESS}"/>
      <outline text="${xml('refused')}" xmlUrl="${SCRIPT_ADDRESS}"/></outline></body></opml>`,
  });
  await expectInReport(page, 'failing', 'refused');
  await goTo(page, 'Feeds');
  await expectAsText(sidebar, 'folder', 'feed', 'failing');
  await expectAsText(list, 'title', 'summary', 'feed');
  await open('addresses');
  await expect(article).toContainText('A link');
  await open('title');
  await expectAsText(article, 'feed', 'title', 'author', 'summary', 'file');
  await button(page, 'Get full text').click();
  await expectAsText(article, 'fullText');
  await button(page, 'Clip to note').click();
  await button(page, 'Reading view').click();
  await expectAsText(page.locator('.note-reading'), 'title', 'feed');
  await goTo(page, 'Feeds');
  await open('title');
  await article.getByText(markup('fullText')).selectText();
  await button(page, 'Clip to note').click();
  await expectAsText(page.getByRole('dialog'), 'fullText', 'title');
  await page.keyboard.press('Escape');

  await visit(page, '/feeds/rules');
  await button(page, 'Add rule').click();
  await page.getByLabel('Any of these words').fill('unwanted');
  await button(page, 'Save').click();
  await goTo(page, 'Feeds');
  await subscribe(page, site.serve('/noisy', rss(markup('noisy'), [markup('unwanted')])));
  await visit(page, '/feeds/muted');
  await expectAsText(list, 'unwanted', 'noisy');
  await visit(page, '/feeds/problems');
  await expectAsText(list, 'failing');

  await goTo(page, 'Feeds');
  const offer = (name: string) =>
    `<link rel="alternate" type="application/rss+xml" title="${xml(name)}" href="/${name}">`;
  await submitAddress(
    page,
    site.serve('/site', `<!doctype html><html>${offer('one')}${offer('other')}</html>`),
  );
  await expectAsText(page.getByRole('dialog'), 'one', 'other');
  await page.keyboard.press('Escape');

  const items = `<items version="1.1" title="${xml('list')}"><section title="${xml('section')}">
    <item><img>${SCRIPT_ADDRESS}</img><txt1>${xml('txt1')}</txt1><txt2>${xml('txt2')}</txt2><txt3>${xml('txt3')}</txt3>
      <link type="1" url="${SCRIPT_ADDRESS}"/></item>
    <item><link type="4" url="items.xml?below" title="${xml('subList')}"/></item></section></items>`;
  await subscribe(page, site.serve('/items.xml', items));
  await expectAsText(list, 'list', 'section', 'txt1', 'txt2', 'txt3');
  await open('txt1');
  await expectAsText(article, 'list', 'section', 'txt1', 'txt2', 'txt3');
  await open('subList');
  await expectAsText(list.getByRole('heading', { level: 1 }), 'subList');

  const job = (
    id: string,
  ) => `<job><id>${xml(id)}</id><title>${xml(`${id}Job`)}</title><status>${xml(`${id}Status`)}</status>
    <field name="${xml('Name')}">${xml('value')}</field><address>${xml('address')}</address><phone>${xml('phone')}</phone>
    <email>a"onclick="ran()@b.example</email><website>${SCRIPT_ADDRESS}</website><link>${SCRIPT_ADDRESS}//.</link><picture>${SCRIPT_ADDRESS}//.png</picture></job>`;
  await subscribe(
    page,
    site.serve('/jobs.xml', `<jobs title="${xml('jobs')}">${job('a')}${job('b')}</jobs>`),
  );
  await expectAsText(list, 'jobs', 'aJob', 'aStatus');
  await open('aJob');
  await expectAsText(article, 'aJob', 'aStatus', 'Name', 'value', 'address', 'phone');
  site.serve('/jobs.xml', `<result success="false"><error>${xml('error')}</error></result>`);
  await button(page, 'Refresh').click();
  await expectAsText(page.getByRole('alert'), 'error');

  site.serve('/search', rss('Results', [item, addresses]));
  await subscribe(page, `${site.url}/search?q={searchTerms}`);
  await searchBox(page).fill(markup('terms'));
  await searchBox(page).press('Enter');
  await expectAsText(list, 'terms', 'title', 'summary');
  await open('addresses');
  await expect(article).toContainText('A link');
  await visit(page, '/search?q=onerror');
  await expectAsText(main, 'title', 'feed', 'txt1', 'aJob');
});

function backup() {
  const note = new NoteDoc();
  note.text = { title: markup('restored'), body: '' };
  const stamped = (id: string, value: object) => ({ id, value: { id, stamps: {}, ...value } });
  const kept = (id: string, link: string | null) => ({
    id,
    value: {
      row: {
        id,
        feedId: 'feed',
        title: markup('title'),
        summary: markup('summary'),
        author: markup('author'),
        link,
        thumbnail: SCRIPT_ADDRESS,
        published: null,
        firstSeen: 1,
        time: 1,
        position: 0,
      },
      body: { id, content: HTML, enclosures: [] },
      fullText: { id, content: HTML, language: markup('language') },
      state: stamped(id, { read: false, starred: true, muted: false, clipped: false, saved: false }).value,
      feedTitle: markup('feed'),
    },
  });
  const parts = [
    ['note', [{ id: 'note', value: { form: 'whole', edited: 2 }, bytes: note.encode() }]],
    ['version', [{ id: 'note/1', value: { noteId: 'note', time: 1, title: markup('version'), body: HTML } }]],
    ['attachment', [{ id: 'file', value: { noteId: 'note', name: markup('missing'), type: 'text/html' } }]],
    [
      'subscription',
      [
        stamped('feed', {
          url: 'file:///a.xml',
          subscribed: true,
          customTitle: markup('feed'),
          folder: [markup('folder')],
        }),
      ],
    ],
    [
      'rule',
      [
        stamped('rule', {
          action: 'mute',
          words: [markup('word')],
          searchesText: false,
          authors: [markup('writer')],
          feedId: 'feed',
          deleted: false,
        }),
      ],
    ],
    ['article', [kept('feed-a', null), kept('feed-b', SCRIPT_ADDRESS)]],
  ] as const;
  return zipOf({
    [HEADER_NAME]: JSON.stringify({ format: BACKUP_FORMAT, version: 1, parts: parts.length }),
    ...Object.fromEntries(
      parts.map(([kind, records], index) => [partName(index, kind), records.map(lineOf).join('\n')]),
    ),
  });
}

test('markup in imported notes, a backup and a share stays text @desktop', async ({ page }) => {
  const { list, main, article, sidebar, open } = partsOf(page);
  const text = `${markup('body')} [A link](${SCRIPT_ADDRESS}) ![](${SCRIPT_ADDRESS}) <${SCRIPT_ADDRESS}>`;
  const tag = '<svg/onload=ran()>';
  await page.goto('/settings');
  await importFiles(page, {
    'keep.json': JSON.stringify({
      title: markup('keep'),
      textContent: text,
      listContent: [{ text: markup('task') }],
      labels: [{ name: tag }],
      annotations: [{ url: SCRIPT_ADDRESS }],
      attachments: [{ filePath: markup('attachment') }],
    }),
    'page.html': `<html><body><div class="note"><div class="heading">14.11.2023, 22:13:20</div>
      <div class="title">${xml('keepPage')}</div><div class="content">${HTML}${xml('body')}</div></div></body></html>`,
    'simplenote.json': JSON.stringify({
      activeNotes: [{ content: `${markup('simplenote')}\n${text}`, tags: [tag] }],
    }),
    'notes.enex': `<en-export><note><title>${xml('enex')}</title><tag>${escapeXml(tag)}</tag>
      <content><![CDATA[<en-note>${HTML}<div>${xml('body')}</div></en-note>]]></content>
      <note-attributes><source-url>${SCRIPT_ADDRESS}</source-url></note-attributes>
      <resource><data>${btoa(HTML)}</data><mime>text/html</mime>
        <resource-attributes><file-name>${xml('page')}</file-name></resource-attributes></resource></note></en-export>`,
    'note.md': `---\ntitle: '${markup('markdown')}'\ntags: ['${tag}']\n---\n${text}\n\n${HTML}`,
    [`${markup('fileName')}.txt`]: text,
    [`${markup('damaged')}.json`]: '{"title": "Broken" "textContent"}',
    'backup.zip': backup(),
  });
  const titles = ['keep', 'keepPage', 'simplenote', 'markdown', 'fileName', 'enex'];
  await expectInReport(page, ...titles, 'attachment', 'damaged', 'missing');
  await expect(main).toContainText('Skipped: damaged1 kept article');

  await goTo(page, 'Notes');
  await expect(sidebar).toContainText(tag);
  for (const title of titles) {
    await open(title);
    await expect(titleBox(page)).toHaveValue(markup(title));
    await expect(noteBox(page)).toContainText('onerror=ran()>');
    await button(page, 'Reading view').click();
    await expectAsText(page.locator('.note-page'), title, 'body');
  }
  // An attached page is saved, never opened under the app's own origin.
  await Promise.all([
    page.waitForEvent('download'),
    page
      .getByRole('link', { name: markup('page') })
      .last()
      .click(),
  ]);
  await open('restored');
  await chooseMore(page, 'History');
  await button(page, 'As it was').click();
  await expectAsText(page.locator('.changes'), 'version');
  await goTo(page, 'Tasks');
  await expectAsText(main, 'task', 'keep');
  await visit(page, '/feeds/rules');
  await expectAsText(list, 'word', 'writer', 'feed');
  await expectAsText(sidebar, 'folder', 'feed');
  await goTo(page, 'Feeds');
  await open('summary');
  await expectAsText(article, 'title', 'author', 'feed');
  await visit(page, '/search?q=onerror');
  await expectAsText(list, ...titles);

  await untilOfflineReady(page);
  const shared = { title: markup('shared'), text, url: SCRIPT_ADDRESS };
  await share(page, shared, { name: '<img src=x onerror=ran()>', buffer: picture(4, 4) });
  await expectAsText(main, 'shared', 'body');
  await expect(page.locator('.chip')).toHaveText('<img src=x onerror=ran()>');
  await expect(button(page, 'Read later')).toBeHidden();
  await button(page, 'Save as a note').click();
  await expect(titleBox(page)).toHaveValue(markup('shared'));
  await visit(page, '/activity');
  await expectAsText(main, 'shared');
});
