import { expect, test } from 'vitest';
import { fileNameOf, kindOf } from './kind';

test.each([
  ['https://a.example/listen', 'audio/mpeg', 'audio', 'listen'],
  ['https://a.example/1.mp4', 'audio/mp4', 'audio', '1.mp4'],
  ['https://a.example/1.MP3?next=/a.pdf', 'application/octet-stream', 'audio', '1.MP3'],
  ['https://a.example/caf%C3%A9.webm#t=2', null, 'video', 'café.webm'],
  ['https://a.example/100%.pdf', 'application/pdf', 'file', '100%.pdf'],
  ['https://a.example/', null, 'file', 'a.example'],
])('%s as %s', (url, type, kind, name) => {
  expect([kindOf({ url, type, length: null }), fileNameOf(url)]).toEqual([kind, name]);
});
