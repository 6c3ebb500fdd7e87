import { expect, test } from 'vitest';
import { inertPicture } from './inert';

const SCRIPT = '<script>run()</script>';
const read = (text: string, contentType?: string) =>
  inertPicture('https://a.example/x', { bytes: new Uint8Array(Buffer.from(text, 'latin1')), contentType });

test('a raster picture gets the type of its bytes, whatever it is labelled or goes on to hold', () => {
  const picture = read(`GIF89a\x40\x00\x30\x00\x00\x00\x00<html>${SCRIPT}`, 'text/html');
  expect(picture).toMatchObject({ width: 64, height: 48 });
  expect((picture.source as Blob).type).toBe('image/gif');
});

test.each([
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${SCRIPT}</svg>`,
  '<?xml version="1.0"?><!-- <b> --><!DOCTYPE svg><svg><path fill="#000"/></svg>',
])('SVG is kept as a data address: %s', (svg) => {
  expect(read(svg).source).toBe(`data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`);
});

test.each([
  [`<html><svg width="9" height="9"></svg>${SCRIPT}`, 'a web page'],
  ['%PDF-1.7', 'a PDF document'],
  ['', 'empty'],
])('"%s" is refused, even when labelled as a picture', (text, kind) => {
  expect(() => read(text, 'image/svg+xml')).toThrow(kind);
});
