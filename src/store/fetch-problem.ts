import type { FormatProblem } from '../formats/problem';
import type { ApiErrorCode } from '../server/protocol';

export type NetworkFault =
  | ApiErrorCode
  /** Neither the site nor the app's own server answers. */
  | 'offline'
  /** The site refuses other origins, and there is no relay. */
  | 'cors'
  /** The same, but the relay exists and cannot be reached. */
  | 'relay-down'
  /** An HTTPS app may not fetch a plain HTTP address. */
  | 'mixed-content';

/** Why an address gave nothing to read. Plain data, stored with the feed and worded when it is shown. */
export type FetchProblem =
  | { kind: 'network'; fault: NetworkFault }
  | { kind: 'http'; status: number }
  | { kind: 'format'; format: FormatProblem }
  /** A feed has moved to the address of another subscription, with this title. */
  | { kind: 'merged'; into: string }
  | { kind: 'storage-full' }
  | { kind: 'unexpected'; message: string };
