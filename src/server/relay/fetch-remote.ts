import { request, type Dispatcher } from 'undici';
import { version } from '../../../package.json';
import { ApiFailure } from '../errors';
import { basicAuthorization, redirectTarget, withoutCredentials } from './addresses';
import { explainFailure } from './explain-failure';
import type { RelayLimits } from './limits';
import { ACCEPTED_ENCODINGS, readBody } from './read-body';

export interface RemoteRequest {
  url: URL;
  headers: Record<string, string>;
  signal: AbortSignal;
}

export interface RemoteReply {
  status: number;
  /** Without credentials, since links in the reply are resolved against it. */
  url: URL;
  /** With the credentials that still apply, since it replaces the subscription's address. */
  permanentUrl: URL | undefined;
  headers: Dispatcher.ResponseData['headers'];
  body: Buffer<ArrayBuffer>;
}

const USER_AGENT = `Commonplace/${version} (personal feed reader)`;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const PERMANENT_REDIRECTS = new Set([301, 308]);

/** One value of a header that the publisher may have sent several times. */
export function firstValue(header: string | string[] | undefined): string | undefined {
  return Array.isArray(header) ? header[0] : header;
}

function headersFor(url: URL, asked: Record<string, string>): Record<string, string | undefined> {
  return {
    accept: '*/*',
    ...asked,
    'user-agent': USER_AGENT,
    // A range counts bytes as sent, and a piece of a compressed stream cannot be decompressed.
    'accept-encoding': asked.range ? 'identity' : ACCEPTED_ENCODINGS,
    authorization: basicAuthorization(url),
  };
}

/** GETs an address and follows its redirects. Every failure is an `ApiFailure`. */
export async function fetchRemote(
  { url: firstUrl, headers: asked, signal: cancelled }: RemoteRequest,
  dispatcher: Dispatcher,
  limits: RelayLimits,
): Promise<RemoteReply> {
  // Not AbortSignal.timeout(): inside any(), Node 20 may collect it as garbage before it fires.
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(new DOMException('', 'TimeoutError')), limits.totalMs);
  const signal = AbortSignal.any([cancelled, deadline.signal]);

  let url = firstUrl;
  let permanentUrl: URL | undefined;
  let allPermanent = true;
  try {
    for (let redirects = 0; redirects <= limits.maxRedirects; redirects += 1) {
      signal.throwIfAborted();
      const plainUrl = withoutCredentials(url);
      const reply = await request(plainUrl, { dispatcher, signal, headers: headersFor(url, asked) });
      const { statusCode: status, headers } = reply;
      const location = REDIRECTS.has(status) ? firstValue(headers.location) : undefined;
      if (!location) {
        const body = await readBody(reply.body, String(headers['content-encoding'] ?? ''), limits.maxBytes);
        return { status, url: plainUrl, permanentUrl, headers, body };
      }
      // A redirect's body is of no use and may never end. Dropping it raises an error to be ignored.
      reply.body.on('error', () => {}).destroy();
      url = redirectTarget(location, url);
      allPermanent &&= PERMANENT_REDIRECTS.has(status);
      if (allPermanent) permanentUrl = url;
    }
  } catch (error) {
    throw explainFailure(error, url.host);
  } finally {
    clearTimeout(timer);
  }
  throw new ApiFailure(
    'too-many-redirects',
    `${firstUrl.host} redirects more than ${limits.maxRedirects} times.`,
  );
}
