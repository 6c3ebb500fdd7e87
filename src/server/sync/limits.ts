export const MEGABYTE = 1024 * 1024;

export const QUOTAS = {
  maxVaults: 1000,
  maxVaultBytes: 4096 * MEGABYTE,
  /** A device whose checkpoint is older than this many pushes syncs in full. */
  marksKept: 100_000,
};

export type Quotas = typeof QUOTAS;

/** What a record counts against the quota beside its body: about what its row and index entries take. */
export const RECORD_OVERHEAD_BYTES = 200;

export const SYNC_RATES = {
  /** For each vault. A first sync of a full vault, a page at a time, fits in one burst. */
  burst: 3000,
  requestsPerSecond: 30,
  /** Of all the pushes that the server holds in memory at one time. */
  maxBytesInFlight: 256 * MEGABYTE,
};

export type SyncRates = typeof SYNC_RATES;
