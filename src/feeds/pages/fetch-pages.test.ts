import { expect, test } from 'vitest';
import { changeSubscriptions } from '../../store/feeds';
import { readFullText } from '../../store/full-texts';
import { SAVED } from '../../store/item-rows';
import { readItemRow, setItemState } from '../../store/items';
import { listIds } from '../../store/lists';
import { storeSavedAddress } from '../../store/saved';
import { context, FEED_ID, pathsAskedOf, skipHours, startWeb, storeItems } from '../offline/test-support';
import { fetchWantedPages } from './fetch-pages';

const PAGE = '<html><title>Herons</title><body><p>The whole story.</p></body></html>';

test('a feed that wants full text gets it once, for its unread and starred items', async () => {
  const host = await startWeb((_, response) => void response.end(PAGE));
  const links = ['unread', 'read', 'starred'].map((name) => ({
    link: `${host.origin}/${name}`,
    title: name,
  }));
  const [unread = '', read = '', starred = ''] = await storeItems([...links, { title: 'No link' }]);
  await setItemState([read, starred], { read: true });
  await setItemState([starred], { starred: true });
  await fetchWantedPages(context.signal);
  expect(host.requests).toEqual([]);

  await changeSubscriptions([[FEED_ID, { wantsFullText: true }]]);
  await fetchWantedPages(context.signal);
  await fetchWantedPages(context.signal);
  expect(pathsAskedOf(host)).toEqual(['/starred', '/unread']);
  expect((await readFullText(unread))?.content).toContain('The whole story.');
  expect(await readItemRow(unread)).toMatchObject({ title: 'unread' });
});

test('a saved address waits for its site, then takes the page’s title, apart from the feeds’ lists', async () => {
  let status = 503;
  const host = await startWeb((_, response) => void response.writeHead(status).end(PAGE));
  await storeSavedAddress('saved-1', host.origin, 'For now');
  await fetchWantedPages(context.signal);
  expect(await readItemRow('saved-1')).toMatchObject({ title: 'For now', link: host.origin });
  status = 200;
  skipHours(1);
  await fetchWantedPages(context.signal);
  expect(await readItemRow('saved-1')).toMatchObject({ title: 'Herons', summary: 'The whole story.' });

  const lists = () => Promise.all([SAVED, 'all', 'unread'].map((name) => listIds('items', name)));
  expect(await lists()).toEqual([['saved-1'], [], []]);
  await setItemState(['saved-1'], { saved: false });
  expect(await lists()).toEqual([[], [], []]);
});
