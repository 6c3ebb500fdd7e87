import { isUtf8 } from 'node:buffer';
import { unescape } from 'node:querystring';
import { ApiFailure } from '../errors';

function parseHttpUrl(text: string, base?: URL): URL | undefined {
  const url = URL.parse(text, base?.href);
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  url.hash = '';
  return url;
}

function hasCredentials(url: URL): boolean {
  return url.username !== '' || url.password !== '';
}

export function parseTarget(text = ''): URL {
  const url = parseHttpUrl(text);
  if (url) return url;
  throw new ApiFailure('bad-address', 'The relay needs a complete http:// or https:// address in "url".');
}

/** Where a Location header leads. Credentials follow only within one origin. */
export function redirectTarget(location: string, from: URL): URL {
  // Headers are read as Latin-1, but servers write unescaped paths and hosts in UTF-8.
  const bytes = Buffer.from(location, 'latin1');
  const url = parseHttpUrl(isUtf8(bytes) ? bytes.toString() : location, withoutCredentials(from));
  if (!url) throw new ApiFailure('bad-address', `${from.host} redirects to something other than http(s).`);
  if (url.origin === from.origin && !hasCredentials(url)) {
    url.username = from.username;
    url.password = from.password;
  }
  return url;
}

export function withoutCredentials(url: URL): URL {
  return new URL(url.origin + url.pathname + url.search);
}

export function basicAuthorization(url: URL): string | undefined {
  if (!hasCredentials(url)) return undefined;
  return `Basic ${Buffer.from(unescape(`${url.username}:${url.password}`)).toString('base64')}`;
}
