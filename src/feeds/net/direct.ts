import { exchange, type Fetched, type FetchOptions } from './exchange';

const REACH_TIMEOUT_MS = 10_000;

/**
 * Validators would need a CORS preflight that few sites answer, so revalidation is left to the browser's
 * cache. Nor does a browser say whether a redirect was permanent.
 */
export async function fetchDirectly(url: string, options: FetchOptions): Promise<Fetched> {
  const range = options.headers?.range;
  const init: RequestInit = {
    cache: 'no-cache',
    credentials: 'same-origin',
    headers: range ? { range } : {},
  };
  const { response, bytes } = await exchange(url, init, options);
  return {
    bytes,
    status: response.status,
    url: response.url || url,
    permanentUrl: null,
    contentType: response.headers.get('content-type') ?? undefined,
    contentRange: response.headers.get('content-range'),
    etag: null,
    lastModified: null,
    retryAfter: response.headers.get('retry-after'),
  };
}

/** A CORS refusal and a dead host fail alike. A request whose answer we may not read tells them apart. */
export function answersAtAll(url: string): Promise<boolean> {
  const signal = AbortSignal.timeout(REACH_TIMEOUT_MS);
  return fetch(url, {
    method: 'HEAD',
    mode: 'no-cors',
    credentials: 'omit',
    referrerPolicy: 'no-referrer',
    signal,
  }).then(
    () => true,
    () => false,
  );
}
