import fc from 'fast-check';
import { expect, test } from 'vitest';
import { feedAt } from '../test-support';
import { feedsIn, foldersIn, folderTree, formatPath, parsePath } from './folders';

test.each([
  ['News / World', ['News', 'World']],
  ['/News//World/ ', ['News', 'World']],
  ['AC\\/DC / C:\\temp\\', ['AC/DC', 'C:\\temp\\']],
  [' ', []],
])('the typed path "%s" is %j', (typed, path) => expect(parsePath(typed)).toEqual(path));

test('any path survives being written and read', () => {
  const name = fc.string({ unit: fc.constantFrom('a', ' ', '/', '\\', '日') }).map((text) => text.trim());
  const property = fc.property(fc.array(name.filter(Boolean)), (path) => {
    expect(parsePath(formatPath(path))).toEqual(path);
  });
  fc.assert(property, { seed: 3 });
});

test('same-named subfolders stay apart, in natural order, without feeds that were left', () => {
  const tree = folderTree([
    feedAt('Part 10', { folder: ['B', 'Daily'] }),
    feedAt('part 9', { folder: ['B', 'Daily'] }),
    feedAt('Loose'),
    feedAt('Inner', { folder: ['A', 'Daily'] }),
    feedAt('Left', { folder: ['C'], subscribed: false }),
  ]);
  expect(foldersIn(tree).map(({ path }) => formatPath(path))).toEqual(['A', 'A / Daily', 'B', 'B / Daily']);
  expect(feedsIn(tree).map(({ title }) => title)).toEqual(['Inner', 'part 9', 'Part 10', 'Loose']);
});
