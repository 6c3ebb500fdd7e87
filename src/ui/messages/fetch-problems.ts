import { describeProblem } from '../../formats/problem';
import type { FetchProblem, NetworkFault } from '../../store/fetch-problem';
import { common } from './common';

const FAULTS: Record<NetworkFault, string> = {
  offline: 'You seem to be offline. Try again when you have a connection.',
  cors: 'This site does not let other sites read it (CORS). Open Commonplace from its own server, which fetches it for you.',
  'relay-down':
    'The Commonplace server cannot be reached, and this site cannot be read without it. Start the server, then try again.',
  'mixed-content': 'This address is not HTTPS, so the browser will not fetch it. Try it with https://.',
  'access-code-needed':
    'The server needs its access code. Open the link that it printed, or enter the code in Settings.',
  'foreign-origin': 'The server does not expect to be reached at this address. Start it with --public-url.',
  'not-found': 'The server does not know this request. It may need updating.',
  'rate-limited': 'The server is taking too many requests. Try again in a minute.',
  'bad-address': 'This is not a web address. It should look like example.com or https://example.com/feed.',
  'private-address':
    'This address is on a private network. Start the server with --allow-private-feeds to read it.',
  'unknown-host': 'No site has this name. Check the spelling.',
  unreachable: 'The site cannot be reached. It may be down, or the address may be wrong.',
  'bad-certificate': 'The site’s security certificate is not valid.',
  timeout: 'The site took too long to answer. Try again later.',
  'too-large': 'This is larger than the limit of 25 MB.',
  'too-many-redirects': 'The site redirects in a loop.',
  'broken-reply': 'The site’s answer was broken or cut short. Try again later.',
  internal: 'The Commonplace server ran into an error. Its log says more.',
};

function describeStatus(status: number): string {
  if (status === 401 || status === 403) return 'The site refuses access';
  if (status === 404) return 'Nothing is at this address';
  if (status === 410) return 'The publisher has removed this for good, so it is no longer checked';
  if (status === 429) return 'The site asks for fewer requests, so it is left alone for a while';
  return status >= 500 ? 'The site is having trouble' : 'The site turned the request down';
}

export function describeFetchProblem(problem: FetchProblem): string {
  switch (problem.kind) {
    case 'network':
      return FAULTS[problem.fault];
    case 'http':
      return `${describeStatus(problem.status)} (HTTP ${problem.status}).`;
    case 'format':
      return describeProblem(problem.format);
    case 'merged':
      return `This feed has become part of ${problem.into}, which you also follow. You can unsubscribe from this one.`;
    case 'storage-full':
      return common.storageFull;
    case 'unexpected':
      return `This could not be read or stored: ${problem.message}`;
  }
}
