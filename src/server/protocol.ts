// What the app and the server agree on. The app imports this file, so it holds only types and constants.

/** Paths are relative, so that a reverse proxy can mount the server under any prefix. */
export const API_PATHS = { status: 'api/status', relay: 'api/relay' } as const;

/** The link that hands the access code to a device carries it as `#access=CODE`. */
export const ACCESS_FRAGMENT_KEY = 'access';

export interface ServerStatus {
  name: 'commonplace';
  version: string;
  /** False when the server wants an access code and the request had no valid one. */
  authorized: boolean;
}

export const RELAY_MAX_BYTES = 25 * 1024 * 1024;

/** The publisher's request headers travel under these names, out of reach of the browser's own cache. */
export const RELAY_REQUEST_HEADERS = {
  accept: 'relay-accept',
  'if-none-match': 'relay-if-none-match',
  'if-modified-since': 'relay-if-modified-since',
  range: 'relay-range',
} as const;

/** Whenever the publisher answered, the relay answers 200 and describes that answer in these headers. */
export const RELAY_REPLY_HEADERS = {
  status: 'relay-status',
  /** The address after all redirects. */
  url: 'relay-url',
  /** The address reached by permanent redirects alone; absent when the first step was not one. */
  permanentUrl: 'relay-permanent-url',
  contentType: 'relay-content-type',
  contentRange: 'relay-content-range',
  etag: 'relay-etag',
  lastModified: 'relay-last-modified',
  retryAfter: 'relay-retry-after',
} as const;

export type ApiErrorCode =
  | 'access-code-needed'
  | 'foreign-origin'
  | 'not-found'
  | 'rate-limited'
  | 'bad-address'
  | 'private-address'
  | 'unknown-host'
  | 'unreachable'
  | 'bad-certificate'
  | 'timeout'
  | 'too-large'
  | 'too-many-redirects'
  | 'broken-reply'
  | 'internal';

/** The body of every API reply that is not a success. */
export interface ApiError<Code extends string = ApiErrorCode> {
  error: { code: Code; message: string };
}
