import { joinBytes } from '../../formats/bytes';
import { RELAY_MAX_BYTES, type RELAY_REQUEST_HEADERS } from '../../server/protocol';
import type { Progress } from '../../workers/calls';
import { networkError } from './problem';

export interface FetchOptions {
  headers?: Partial<Record<keyof typeof RELAY_REQUEST_HEADERS, string | null>>;
  signal?: AbortSignal;
  /** In bytes. The total is zero when it is not known. */
  onProgress?: (progress: Progress) => void;
}

/** A publisher's answer, the same whether it came through the relay or directly. */
export interface Fetched {
  status: number;
  bytes: Uint8Array<ArrayBuffer>;
  url: string;
  permanentUrl: string | null;
  contentType: string | undefined;
  contentRange: string | null;
  etag: string | null;
  lastModified: string | null;
  retryAfter: string | null;
}

/** Longer than the relay waits for a publisher, so that the relay's own answer arrives first. */
const SILENCE_MS = 75_000;

/** Fetches and reads a whole body. It gives up on a connection that goes silent, not on one that is slow. */
export async function exchange(
  url: string,
  init: RequestInit,
  { signal, onProgress }: FetchOptions,
): Promise<{ response: Response; bytes: Uint8Array<ArrayBuffer> }> {
  const stop = new AbortController();
  let silence: ReturnType<typeof setTimeout> | undefined;
  const expectMore = (): void => {
    clearTimeout(silence);
    silence = setTimeout(() => stop.abort(networkError('timeout')), SILENCE_MS);
  };
  try {
    expectMore();
    const response = await fetch(url, {
      referrerPolicy: 'no-referrer',
      ...init,
      signal: AbortSignal.any(signal ? [signal, stop.signal] : [stop.signal]),
    });
    const total = response.headers.has('content-encoding')
      ? 0
      : Number(response.headers.get('content-length'));
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    let done = 0;
    const reader = response.body?.getReader();
    for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
      expectMore();
      chunks.push(next.value);
      done += next.value.length;
      if (done > RELAY_MAX_BYTES) stop.abort(networkError('too-large'));
      stop.signal.throwIfAborted();
      onProgress?.({ done, total });
    }
    return { response, bytes: joinBytes(chunks) };
  } finally {
    clearTimeout(silence);
  }
}
