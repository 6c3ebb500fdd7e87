import type { DBSchema } from 'idb';
import type { ApiErrorCode } from '../server/protocol';
import type { Checkpoint, SyncErrorCode } from '../sync/protocol';

/** What syncs and goes into a backup, in the order in which it is sent: what was typed goes first. */
export const RECORD_KINDS = ['note', 'subscription', 'rule', 'state', 'article', 'piece'] as const;
export type RecordKind = (typeof RECORD_KINDS)[number];
export type RecordKey = [kind: RecordKind, id: string];

export type SyncFault =
  | SyncErrorCode
  | Extract<ApiErrorCode, 'access-code-needed' | 'foreign-origin' | 'rate-limited' | 'internal'>
  /** No answer. */
  | 'offline'
  /** An answer from something that is not our server. */
  | 'no-server'
  | 'storage-full'
  | 'unreadable-file';

export interface SyncState {
  /** The key, as it stands in the pairing link. */
  secret: string;
  /** Changes whenever sync starts over, so that a reply to a request from before is known and ignored. */
  generation: string;
  /** Null until the vault has been found or made. */
  checkpoint: Checkpoint | null;
  /** Every record up to this sequence number has been merged. */
  cursor: number;
  /** The key before a change of key, until its vault has been closed. */
  retiredSecret: string | null;
  /** How many records could not be decrypted or read. */
  damaged: number;
  /** Kinds of record from a newer release, which are pulled again once this device knows them. */
  unknownKinds: string[];
  fault: SyncFault | null;
}

/** One piece of an attachment, with all that is needed to put the attachment together. */
export interface PieceInfo {
  attachmentId: string;
  index: number;
  count: number;
  noteId: string;
  name: string;
  type: string;
}

/** What the server is known to have of a long note, so that the next push can be only the difference. */
export interface Receipt {
  stateVector: Uint8Array;
  partialPushes: number;
}

export interface SyncSchema extends DBSchema {
  syncState: { key: 'current'; value: SyncState };
  /** Records changed since they were last sent, each with a random number that tells its revisions apart. */
  outbox: { key: RecordKey; value: number };
  receipts: { key: RecordKey; value: Receipt };
  /** The pieces of attachments that have not all arrived. */
  loosePieces: { key: [attachmentId: string, index: number]; value: Uint8Array<ArrayBuffer> };
}
