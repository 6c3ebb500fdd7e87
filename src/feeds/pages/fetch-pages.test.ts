import { expect, test, vi } from 'vitest';
import { changeSubscriptions } from '../../store/feeds';
import { readFullText } from '../../store/full-texts';
import { SAVED } from '../../store/item-rows';
import { readItemRow, setItemState } from '../../store/items';
import { listIds } from '../../store/lists';
import { readMiss } from '../../store/misses';
import { storeSavedAddress } from '../../store/saved';
import { context, FEED_ID, pathsAskedOf, skipHours, startWeb, storeItems } from '../offline/test-support';
import { fetchPage, fetchWantedPages } from './fetch-pages';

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

test('asking again by hand uses up none of the later tries', async () => {
  let status = 503;
  const host = await startWeb((_, response) => void response.writeHead(status).end(PAGE));
  await storeSavedAddress('saved-1', host.origin, 'For now');
  for (let press = 0; press < 6; press++) await fetchPage({ id: 'saved-1', url: host.origin }, context);
  status = 200;
  skipHours(0.1);
  await fetchWantedPages(context.signal);
  expect(await readItemRow('saved-1')).toMatchObject({ title: 'Herons' });
});

test('with no network, a relay on the same computer puts no blame on the site', async () => {
  const host = await startWeb(({ socket }) => void socket.destroy());
  vi.stubGlobal('navigator', { onLine: false });
  await storeSavedAddress('saved-1', host.origin, 'For now');
  await fetchWantedPages(context.signal);
  const problem = await fetchPage({ id: 'saved-1', url: host.origin }, context);
  expect([problem, await readMiss('page', host.origin)]).toEqual([
    { kind: 'network', fault: 'offline' },
    null,
  ]);
});

test('the background tries HTTP only for an address that was typed without its scheme', async () => {
  const host = await startWeb((_, response) => void response.end(PAGE));
  const secure = host.origin.replace('http:', 'https:');
  await storeSavedAddress('saved-1', `${secure}/typed`, '', true);
  await fetchWantedPages(context.signal);
  await storeSavedAddress('saved-2', `${secure}/given`, '');
  await fetchWantedPages(context.signal);
  expect(pathsAskedOf(host)).toEqual(['/typed']);
  expect(await readItemRow('saved-1')).toMatchObject({ title: 'Herons', link: `${host.origin}/typed` });
});
