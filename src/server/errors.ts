import type { Context } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { SyncErrorCode } from '../sync/protocol';
import type { ApiError, ApiErrorCode } from './protocol';

export type FailureCode = ApiErrorCode | SyncErrorCode;

const STATUS_BY_CODE: Record<FailureCode, ContentfulStatusCode> = {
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
  'bad-request': 400,
  'no-vault': 404,
  'history-lost': 409,
  'vault-closed': 410,
  'request-too-large': 413,
  unavailable: 503,
  'vault-full': 507,
  'server-full': 507,
};

/** Thrown anywhere below a route; the client gets it as an `ApiError`. */
export class ApiFailure extends Error {
  readonly status: ContentfulStatusCode;

  constructor(
    readonly code: FailureCode,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
    this.status = STATUS_BY_CODE[code];
  }
}

export function replyWithError(error: Error, c: Context): Response {
  if (!(error instanceof ApiFailure)) {
    // The query is left out, because a feed's address may hold a password.
    console.error(`${c.req.method} ${c.req.path} failed:`, error);
    return replyWithError(new ApiFailure('internal', 'The server failed. Its log has the cause.'), c);
  }
  const { code, message, status, headers } = error;
  if (!/^\/api(\/|$)/.test(c.req.path)) return c.text(`${message}\n`, status, headers);
  return c.json({ error: { code, message } } satisfies ApiError<FailureCode>, status, headers);
}

/** A reason not to start that the user can put right. It is printed without a stack trace. */
export class StartFailure extends Error {}

/** The code that Node and undici put on their errors, such as `ENOENT`. */
export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function messageOf(error: unknown): string {
  // A name with several addresses fails with an error for each, and no message of its own.
  if (error instanceof AggregateError && !error.message) return error.errors.map(messageOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}
