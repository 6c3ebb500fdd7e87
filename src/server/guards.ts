import type { MiddlewareHandler } from 'hono';
import { ApiFailure } from './errors';

/** nginx and others rewrite Host to the server's own address, and then only these give the proxy away. */
const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip'];

const PROXY_HINT = 'Behind a reverse proxy or a tunnel, start it with --public-url and its public address.';

export function isLoopbackName(hostname: string): boolean {
  return /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/.test(hostname);
}

function refuse(what: string): never {
  throw new ApiFailure(
    'foreign-origin',
    `This server answers only its own pages on this machine, and refused ${what}. ${PROXY_HINT}`,
  );
}

/**
 * Stands in for a login when there is no access code. The Host check defeats DNS rebinding; the port is
 * left free, so that `ssh -L` and `adb reverse` work.
 */
export const localRequestsOnly: MiddlewareHandler = (c, next) => {
  const host = c.req.header('host') ?? '';
  const own = URL.parse(`http://${host}`);
  if (!own || !isLoopbackName(own.hostname)) refuse(`the host "${host}"`);

  const origin = c.req.header('origin');
  if (origin !== undefined && origin !== own.origin) refuse(`the origin "${origin}"`);

  if (PROXY_HEADERS.some((name) => c.req.header(name) !== undefined)) refuse('a forwarded request');
  return next();
};

/** An `<img>` or a link on another site sends no Origin, but the browser still says where it came from. */
export const ownPagesOnly: MiddlewareHandler = (c, next) => {
  const site = c.req.header('sec-fetch-site');
  if (site === 'cross-site' || site === 'same-site') {
    throw new ApiFailure('foreign-origin', 'The API answers only the app that this server serves.');
  }
  return next();
};
