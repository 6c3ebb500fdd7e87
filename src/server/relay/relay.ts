import type { Context, Handler } from 'hono';
import { chooseEncoding, compress } from '../compression';
import { RELAY_REPLY_HEADERS, RELAY_REQUEST_HEADERS } from '../protocol';
import { TaskQueue, TokenBucket } from '../throttle';
import { parseTarget } from './addresses';
import { fetchRemote, firstValue, type RemoteReply } from './fetch-remote';
import { createGuardedAgent, type AddressTest } from './guarded-agent';
import type { RelayLimits } from './limits';

export interface RelaySettings {
  mayConnectTo: AddressTest;
  limits: RelayLimits;
}

export interface Relay {
  handler: Handler;
  close(): Promise<void>;
}

/** What a header can carry. A publisher's value beyond that is left out, and its reply still goes through. */
const SENDABLE_VALUE = /^[\t\x20-\x7e\x80-\xff]{1,8192}$/;

/** Only the listed headers reach the publisher: no cookie, no referrer, no access code. */
function publisherHeaders(c: Context): Record<string, string> {
  const headers: Record<string, string> = {};
  for (const [name, relayName] of Object.entries(RELAY_REQUEST_HEADERS)) {
    const value = c.req.header(relayName);
    if (value) headers[name] = value;
  }
  return headers;
}

async function respond(c: Context, reply: RemoteReply): Promise<Response> {
  const contentType = firstValue(reply.headers['content-type']);
  const described: Record<keyof typeof RELAY_REPLY_HEADERS, string | undefined> = {
    status: String(reply.status),
    url: reply.url.href,
    permanentUrl: reply.permanentUrl?.href,
    contentType,
    contentRange: firstValue(reply.headers['content-range']),
    etag: firstValue(reply.headers.etag),
    lastModified: firstValue(reply.headers['last-modified']),
    retryAfter: firstValue(reply.headers['retry-after']),
  };
  for (const [key, name] of Object.entries(RELAY_REPLY_HEADERS)) {
    const value = described[key as keyof typeof described];
    if (value && SENDABLE_VALUE.test(value)) c.header(name, value);
  }

  const encoding = chooseEncoding(reply.body, contentType ?? '', c.req.header('accept-encoding'));
  c.header('content-encoding', encoding);
  return c.body(encoding ? await compress(reply.body, encoding, 'passing') : reply.body, 200, {
    // Whatever the publisher sent, it must never run as a page or a script on this origin.
    'content-type': 'application/octet-stream',
    'content-disposition': 'attachment',
  });
}

export function createRelay({ mayConnectTo, limits }: RelaySettings): Relay {
  const agent = createGuardedAgent(mayConnectTo, limits.silenceMs);
  const bucket = new TokenBucket('The relay', limits.burst, limits.requestsPerSecond);
  const queue = new TaskQueue(limits.maxRunning, limits.maxWaiting);
  return {
    handler(c) {
      const url = parseTarget(c.req.query('url'));
      const request = { url, headers: publisherHeaders(c), signal: c.req.raw.signal };
      bucket.take();
      return queue.run(async () => respond(c, await fetchRemote(request, agent, limits)));
    },
    close: () => agent.destroy(),
  };
}
