import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { packFile, packText, ZipWriter } from './zip-writer';

test('the checksum is CRC-32', async () => {
  expect(packText('a', '123456789', 0).crc).toBe(0xcbf43926);
  expect((await packFile('a', new Blob(['123456789']), 0)).crc).toBe(0xcbf43926);
});

test('a zip holds more than 65,535 entries', async () => {
  const entry = packText('', 'Text', 0, { isDeflated: false });
  const zip = new ZipWriter();
  zip.add(Array.from({ length: 65_540 }, (_, index) => ({ ...entry, name: `${index}.md` })));
  const files = unzipSync(new Uint8Array(await zip.finish().arrayBuffer()));
  expect(Object.keys(files)).toHaveLength(65_540);
  expect(Buffer.from(files['65539.md']!).toString()).toBe('Text');
});
