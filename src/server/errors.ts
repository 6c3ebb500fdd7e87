import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { ApiErrorCode } from './protocol';

const STATUS_BY_CODE: Record<ApiErrorCode, ContentfulStatusCode> = {
  'bad-address': 400,
  'access-code-needed': 401,
  'foreign-origin': 403,
  'private-address': 403,
  'not-found': 404,
  'rate-limited': 429,
  internal: 500,
  'unknown-host': 502,
  unreachable: 502,
  'bad-certificate': 502,
  'too-large': 502,
  'too-many-redirects': 502,
  'broken-reply': 502,
  timeout: 504,
};

/** Thrown anywhere below a route; the client gets it as an `ApiError`. */
export class ApiFailure extends Error {
  readonly status: ContentfulStatusCode;

  constructor(
    readonly code: ApiErrorCode,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
    this.status = STATUS_BY_CODE[code];
  }
}

/** A reason not to start that the user can put right. It is printed without a stack trace. */
export class StartFailure extends Error {}

/** The code that Node and undici put on their errors, such as `ENOENT`. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
