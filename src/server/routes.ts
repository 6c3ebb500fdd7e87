import { Hono, type Context, type Handler, type HonoRequest } from 'hono';
import { secureHeaders } from 'hono/secure-headers';
import { version } from '../../package.json';
import { carriesAccessCode } from './access-code';
import { ApiFailure } from './errors';
import { localRequestsOnly, ownPagesOnly } from './guards';
import { API_PATHS, type ApiError, type ServerStatus } from './protocol';
import { staticFiles } from './static-files';

export interface RouteSettings {
  appDir: string;
  /** Without one, only requests from this machine's own pages are answered. */
  accessCode: string | undefined;
  relay: Handler;
}

const API = '/api/*';

function replyWithError(error: Error, c: Context): Response {
  if (!(error instanceof ApiFailure)) {
    // The query is left out, because a feed's address may hold a password.
    console.error(`${c.req.method} ${c.req.path} failed:`, error);
    return replyWithError(new ApiFailure('internal', 'The server failed. Its log has the cause.'), c);
  }
  const { code, message, status, headers } = error;
  if (!/^\/api(\/|$)/.test(c.req.path)) return c.text(`${message}\n`, status, headers);
  return c.json({ error: { code, message } } satisfies ApiError, status, headers);
}

export function createRoutes({ appDir, accessCode, relay }: RouteSettings): Hono {
  const isAuthorized = (request: Pick<HonoRequest, 'header'>): boolean =>
    accessCode === undefined || carriesAccessCode(request.header('authorization'), accessCode);

  const routes = new Hono();
  routes.onError(replyWithError);
  // Whether a domain is HTTPS-only is for its owner's proxy to say.
  routes.use(secureHeaders({ strictTransportSecurity: false, xFrameOptions: 'DENY' }));
  if (accessCode === undefined) routes.use(localRequestsOnly);

  routes.get('/healthz', (c) => c.text('ok\n', 200, { 'cache-control': 'no-store' }));

  routes.use(API, (c, next) => {
    c.header('cache-control', 'no-store');
    c.header('content-security-policy', "sandbox; default-src 'none'; frame-ancestors 'none'");
    return next();
  });
  routes.use(API, ownPagesOnly);
  routes.get(`/${API_PATHS.status}`, (c) =>
    c.json({ name: 'commonplace', version, authorized: isAuthorized(c.req) } satisfies ServerStatus),
  );

  // Every API route below this point needs the access code.
  routes.use(API, (c, next) => {
    if (isAuthorized(c.req)) return next();
    throw new ApiFailure(
      'access-code-needed',
      'This server needs its access code. Open the link that it printed when it started.',
      { 'www-authenticate': 'Bearer' },
    );
  });
  routes.get(`/${API_PATHS.relay}`, relay);
  routes.all(API, (c) => {
    throw new ApiFailure('not-found', `The API has no ${c.req.method} ${c.req.path}.`);
  });

  routes.get('*', staticFiles(appDir));
  routes.all('*', (c) => c.text('Method not allowed\n', 405, { allow: 'GET, HEAD' }));
  return routes;
}
