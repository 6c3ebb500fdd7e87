import { expect, test } from 'vitest';
import { isTrackingPixel, withoutTrackingParameters } from './tracking';

test.each([
  ['/a?utm_source=x&UTM_Medium=y', '/a'],
  ['/a?q=a%20b+c&fbclid=1&&ref=home#top', '/a?q=a%20b+c&&ref=home#top'],
  ['/a?gclid=1#/route?utm_source=kept', '/a#/route?utm_source=kept'],
  ['/a?not_utm_source=1&fbclids=2', '/a?not_utm_source=1&fbclids=2'],
  ['/a?', '/a?'],
])('%s becomes %s', (path, cleaned) => {
  expect(withoutTrackingParameters(`https://Site.example${path}`)).toBe(`https://Site.example${cleaned}`);
});

test.each([
  [{ width: '1', height: '1' }, true],
  [{ width: '0' }, true],
  [{ style: 'border:0; width: 1px !important; height:1px' }, true],
  [{ style: 'display: none' }, true],
  [{ src: 'http://feeds.feedburner.com/~r/Site/~4/abc' }, true],
  [{ width: '600', height: '1' }, false],
  [{ width: '1%' }, false],
  [{ style: 'border-width: 1px' }, false],
  [{}, false],
])('%j is a tracking pixel: %s', (image, expected) => {
  expect(isTrackingPixel({ src: 'https://site.example/a.gif', width: null, height: null, ...image })).toBe(
    expected,
  );
});
