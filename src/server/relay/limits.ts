import { RELAY_MAX_BYTES } from '../protocol';

export const RELAY_LIMITS = {
  /** Of one reply, both as sent and after decompression. */
  maxBytes: RELAY_MAX_BYTES,
  maxRedirects: 10,
  /** For connecting, for the headers, and between two pieces of the body. */
  silenceMs: 20_000,
  /** For one fetch with all its redirects. */
  totalMs: 60_000,
  /** A first refresh of hundreds of feeds with thousands of images fits in one burst. */
  burst: 5000,
  requestsPerSecond: 50,
  /** Kept low, because each running fetch holds its reply in memory. */
  maxRunning: 24,
  maxWaiting: 1000,
};

export type RelayLimits = typeof RELAY_LIMITS;
