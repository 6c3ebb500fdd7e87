// Version 1 of the sync protocol. The app and the server both import this file, so it imports nothing.

export const SYNC_PATHS = {
  /** PUT makes the vault, or finds it. DELETE closes it for good. */
  vault: 'api/sync/v1/vault',
  /** GET pulls. POST pushes. */
  records: 'api/sync/v1/records',
} as const;

/** Carries the vault's access token, 43 characters of base64url. The server stores only its SHA-256. */
export const TOKEN_HEADER = 'vault-token';

export const MAX_RECORD_BYTES = 32 * 1024 * 1024;
export const MAX_RECORDS_PER_REQUEST = 1000;
export const MAX_REQUEST_BYTES = MAX_RECORD_BYTES + 1024 * 1024;
/** A page of a pull ends at the record that passes this size. */
export const PAGE_BYTES = 2 * 1024 * 1024;

/**
 * A moment in a vault's history: the sequence number that a push ended on, and a random mark that the server
 * gave that push. A server that has been rolled back cannot vouch for a mark from the history that it lost.
 * A new vault has the checkpoint of an empty push, at zero.
 */
export interface Checkpoint {
  seq: number;
  mark: string;
}

export interface VaultReply {
  head: Checkpoint;
}

/** The head of a push's frames. One body follows for each record. */
export interface Push {
  checkpoint: Checkpoint;
  records: {
    /** Opaque: up to 64 characters of base64url. Several stored records may share one id. */
    id: string;
    /** Stored records with this id and a sequence number up to this are dropped. Zero drops none. */
    replacesUpTo: number;
  }[];
}

export interface PushReply {
  /** The records were numbered in order from `after + 1` to `head.seq`. */
  after: number;
  head: Checkpoint;
}

/** A pull's query. */
export interface Pull extends Checkpoint {
  /** Records with a greater sequence number are wanted. */
  after: number;
}

/** The head of a pull's frames. One body follows for each record. */
export interface PullReply {
  records: { id: string; seq: number }[];
  /** What to pull after next time: the last record's number, or the head's when there are no more. */
  cursor: number;
  head: Checkpoint;
}

export type SyncErrorCode =
  /** 400 */
  | 'bad-request'
  /** 404: never made, or the server's data is gone. */
  | 'no-vault'
  /** 409: the checkpoint is not in the vault's history. Nothing was read or written. */
  | 'history-lost'
  /** 410: deleted on purpose. Its token can never be used again. */
  | 'vault-closed'
  /** 413 */
  | 'request-too-large'
  /** 507 */
  | 'vault-full'
  /** 507: no more vaults can be made. */
  | 'server-full'
  /** 503: the database cannot be reached. */
  | 'unavailable';
