import { errorCodeIn } from '../../formats/api-error';
import {
  API_PATHS,
  RELAY_REPLY_HEADERS,
  RELAY_REQUEST_HEADERS,
  type ApiError,
  type ApiErrorCode,
  type ServerStatus,
} from '../../server/protocol';
import { readSettings } from '../../store/settings';
import { appUrl } from '../../workers/app-url';
import { exchange, type Fetched, type FetchOptions } from './exchange';
import { networkError } from './problem';

/** `absent` is a static host. `down` is no answer at all, from a stopped server or a lost network. */
export type RelayState = 'present' | 'absent' | 'down';

const PROBE_TIMEOUT_MS = 10_000;
let probe: Promise<RelayState> | undefined;

async function askServer(): Promise<RelayState> {
  try {
    const response = await fetch(appUrl(API_PATHS.status), {
      cache: 'no-store',
      signal: AbortSignal.timeout(PROBE_TIMEOUT_MS),
    });
    if (response.status >= 500) return 'down';
    const reply = (await response.json().catch(() => null)) as Partial<ServerStatus & ApiError> | null;
    return reply?.name === 'commonplace' || reply?.error?.code === 'foreign-origin' ? 'present' : 'absent';
  } catch {
    return 'down';
  }
}

/** Asked once, and again only after a sign that the answer may have changed. */
export function relayState({ askAgain = false }: { askAgain?: boolean } = {}): Promise<RelayState> {
  if (askAgain) probe = undefined;
  probe ??= askServer().then((state) => {
    if (state === 'down') probe = undefined;
    return state;
  });
  return probe;
}

/** Rejects with a TypeError, as `fetch` does, when the relay itself gave no answer. */
export async function fetchByRelay(url: string, options: FetchOptions): Promise<Fetched> {
  const headers = new Headers();
  for (const [name, relayName] of Object.entries(RELAY_REQUEST_HEADERS)) {
    const value = options.headers?.[name as keyof typeof RELAY_REQUEST_HEADERS];
    if (value) headers.set(relayName, value);
  }
  const { accessCode } = await readSettings();
  if (accessCode) headers.set('authorization', `Bearer ${encodeURI(accessCode)}`);
  const address = appUrl(`${API_PATHS.relay}?url=${encodeURIComponent(url)}`);
  const { response, bytes } = await exchange(address, { headers, cache: 'no-store' }, options);
  const header = (name: keyof typeof RELAY_REPLY_HEADERS): string | null =>
    response.headers.get(RELAY_REPLY_HEADERS[name]);
  if (!header('status')) {
    const fault = errorCodeIn<ApiErrorCode>(bytes);
    throw fault ? networkError(fault) : new TypeError(`The relay answered ${response.status}`);
  }
  return {
    bytes,
    status: Number(header('status')),
    url: header('url') ?? url,
    permanentUrl: header('permanentUrl'),
    contentType: header('contentType') ?? undefined,
    contentRange: header('contentRange'),
    etag: header('etag'),
    lastModified: header('lastModified'),
    retryAfter: header('retryAfter'),
  };
}
