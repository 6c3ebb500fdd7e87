import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { Agent, buildConnector } from 'undici';
import { ApiFailure } from '../errors';

export type AddressTest = (ipAddress: string) => boolean;

/** Node's 16 kB is too little for sites with long policies and many cookies. */
const MAX_HEADER_BYTES = 128 * 1024;

function refusal(host: string): ApiFailure {
  return new ApiFailure(
    'private-address',
    `${host} is on the server's own machine or a private network. To allow that, start the server with --allow-private-feeds.`,
  );
}

/** The socket connects to exactly what this returns, so a name cannot change its address after the check. */
function guardedLookup(mayConnectTo: AddressTest): LookupFunction {
  return (hostname, options, callback) => {
    lookup(hostname, { ...options, all: true }, (error, found) => {
      if (error) return callback(error, []);
      const allowed = found.filter(({ address }) => mayConnectTo(address));
      const [first] = allowed;
      if (!first) callback(refusal(hostname), []);
      else if (options.all) callback(null, allowed);
      else callback(null, first.address, first.family);
    });
  };
}

/** An HTTP client that opens connections only to addresses that pass the test. */
export function createGuardedAgent(mayConnectTo: AddressTest, silenceMs: number): Agent {
  const connect = buildConnector({ lookup: guardedLookup(mayConnectTo), timeout: silenceMs });
  return new Agent({
    headersTimeout: silenceMs,
    bodyTimeout: silenceMs,
    maxHeaderSize: MAX_HEADER_BYTES,
    connect(target, callback) {
      // An IP address in the URL is never looked up.
      if (isIP(target.hostname) && !mayConnectTo(target.hostname)) callback(refusal(target.hostname), null);
      else connect(target, callback);
    },
  });
}
