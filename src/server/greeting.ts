import { isIPv6, type AddressInfo } from 'node:net';
import type { NetworkInterfaceInfo } from 'node:os';
import { renderUnicodeCompact } from 'uqr';
import { isLoopbackName } from './guards';
import { ACCESS_FRAGMENT_KEY } from './protocol';

export interface GreetingFacts {
  address: AddressInfo;
  publicUrl: URL | undefined;
  accessCode: string | undefined;
  interfaces: Pick<NetworkInterfaceInfo, 'address' | 'family' | 'internal'>[];
  useColour: boolean;
}

const EVERY_NETWORK = new Set(['0.0.0.0', '::']);

const PLAIN_HTTP_WARNING = `This address is plain HTTP, where browsers will not install the app or run it offline.
Put HTTPS in front of it and pass --public-url; docs/hosting.md shows how.`;

function httpUrl(ip: string, port: number): URL {
  return new URL(`http://${isIPv6(ip) ? `[${ip}]` : ip}:${port}/`);
}

function qrCode(link: string, useColour: boolean): string {
  const lines = renderUnicodeCompact(link, { border: 2 }).split('\n');
  // White on black whatever the terminal's theme, since some cameras cannot read an inverted code.
  return lines.map((line) => (useColour ? `\u001B[97;40m${line}\u001B[0m` : line)).join('\n');
}

/** What the server prints once it listens. The first line always holds the address for this machine. */
export function greeting({ address, publicUrl, accessCode, interfaces, useColour }: GreetingFacts): string {
  const isOnEveryNetwork = EVERY_NETWORK.has(address.address);
  const localUrl = httpUrl(isOnEveryNetwork ? '127.0.0.1' : address.address, address.port);
  const headline = `Commonplace is running at ${localUrl.href}`;
  if (accessCode === undefined) return headline;

  const networkUrls = interfaces
    .filter(({ family, internal }) => isOnEveryNetwork && family === 'IPv4' && !internal)
    .map((network) => httpUrl(network.address, address.port));
  const bestUrl = publicUrl ?? networkUrls[0] ?? localUrl;
  const linkTo = (url: URL): string => `${url.href}#${ACCESS_FRAGMENT_KEY}=${accessCode}`;
  const links = new Set([bestUrl, ...networkUrls, localUrl].map((url) => `  ${linkTo(url)}`));

  const paragraphs = [
    headline,
    'Open one of these links once on each device. They hold the access code, so keep them private.',
    [...links].join('\n'),
    qrCode(linkTo(bestUrl), useColour),
  ];
  if (bestUrl.protocol === 'http:' && !isLoopbackName(bestUrl.hostname)) paragraphs.push(PLAIN_HTTP_WARNING);
  return paragraphs.join('\n\n');
}
