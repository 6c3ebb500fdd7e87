import { renderUnicodeCompact } from 'uqr';
import { expect, test } from 'vitest';
import { greeting } from './greeting';

function greet(host: string, publicUrl?: string) {
  return greeting({
    address: { address: host, port: 4173, family: 'IPv4' },
    publicUrl: publicUrl ? new URL(publicUrl) : undefined,
    accessCode: 'CODE',
    interfaces: [
      { address: '127.0.0.1', family: 'IPv4', internal: true },
      { address: 'fe80::1', family: 'IPv6', internal: false },
      { address: '192.168.1.20', family: 'IPv4', internal: false },
    ],
    useColour: false,
  });
}

test.each([
  ['0.0.0.0', undefined, 'http://127.0.0.1:4173/', 'http://192.168.1.20:4173/', true],
  ['192.168.1.20', undefined, 'http://192.168.1.20:4173/', 'http://192.168.1.20:4173/', true],
  ['::1', undefined, 'http://[::1]:4173/', 'http://[::1]:4173/', false],
  ['0.0.0.0', 'https://a.example/notes/', 'http://127.0.0.1:4173/', 'https://a.example/notes/', false],
  ['127.0.0.1', 'http://a.example/', 'http://127.0.0.1:4173/', 'http://a.example/', true],
])('on %s with the public address %s', (host, publicUrl, local, forPhones, warns) => {
  const text = greet(host, publicUrl);
  const link = `${forPhones}#access=CODE`;
  expect(text.split('\n')[0]).toBe(`Commonplace is running at ${local}`);
  expect(text).toContain(link);
  expect(text).toContain(renderUnicodeCompact(link, { border: 2 }));
  expect(text.includes('plain HTTP')).toBe(warns);
});
