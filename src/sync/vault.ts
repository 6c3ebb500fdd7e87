import { errorCodeIn } from '../formats/api-error';
import { fromUtf8 } from '../formats/bytes';
import { readFrames, writeFrames } from '../formats/frames';
import type { SyncFault } from '../store/sync-schema';
import { VaultKeys } from './keys';
import {
  SYNC_PATHS,
  TOKEN_HEADER,
  type Checkpoint,
  type Pull,
  type PullReply,
  type Push,
  type PushReply,
  type VaultReply,
} from './protocol';

/** `fetch`, for a path under the app's root. */
export type Send = (path: string, init: RequestInit) => Promise<Response>;

export class SyncError extends Error {
  readonly fault: SyncFault;

  constructor(fault: SyncFault) {
    super(fault);
    this.fault = fault;
  }
}

/** A browser lets requests outlive their page only up to 64 kB in all. */
const KEEPALIVE_BYTES = 60_000;
/** How long to wait for an answer, plus a millisecond for each 10 bytes that have to go up first. */
const ANSWER_MS = 20_000;
/** For a reply's body, which may be a whole page on a slow connection. */
const DOWNLOAD_MS = 600_000;

const parseJson = (bytes: Uint8Array): unknown => JSON.parse(fromUtf8(bytes));

function faultOf(status: number, bytes: Uint8Array): SyncFault {
  const code = errorCodeIn<SyncFault | 'not-found'>(bytes);
  if (code) return code === 'not-found' ? 'no-server' : code;
  // A proxy is speaking for the server, or there is only a static host.
  return status === 413 ? 'request-too-large' : status >= 500 ? 'unavailable' : 'no-server';
}

/** One vault on the server. Every method rejects with a SyncError. */
export class Vault {
  readonly keys: VaultKeys;
  readonly #send: Send;
  readonly #signal: AbortSignal | undefined;

  static async open(secret: string, send: Send, signal?: AbortSignal): Promise<Vault> {
    return new Vault(await VaultKeys.derive(secret), send, signal);
  }

  private constructor(keys: VaultKeys, send: Send, signal: AbortSignal | undefined) {
    this.keys = keys;
    this.#send = send;
    this.#signal = signal;
  }

  find({ orMake }: { orMake: boolean }): Promise<Checkpoint> {
    return this.#request(orMake ? 'PUT' : 'GET', SYNC_PATHS.vault, (bytes) => {
      const { seq, mark } = (parseJson(bytes) as VaultReply).head;
      return { seq, mark };
    });
  }

  async close(): Promise<void> {
    await this.#request('DELETE', SYNC_PATHS.vault, () => {});
  }

  pull({ after, seq, mark }: Pull): Promise<PullReply & { bodies: Uint8Array<ArrayBuffer>[] }> {
    return this.#request(
      'GET',
      `${SYNC_PATHS.records}?after=${after}&seq=${seq}&mark=${encodeURIComponent(mark)}`,
      (bytes) => {
        const { head, bodies } = readFrames(bytes);
        return { ...(head as PullReply), bodies };
      },
    );
  }

  push(push: Push, bodies: Uint8Array[]): Promise<PushReply> {
    return this.#request(
      'POST',
      SYNC_PATHS.records,
      (bytes) => parseJson(bytes) as PushReply,
      writeFrames(push, bodies),
    );
  }

  async #request<Reply>(
    method: string,
    path: string,
    read: (bytes: Uint8Array<ArrayBuffer>) => Reply,
    body?: Uint8Array<ArrayBuffer>,
  ): Promise<Reply> {
    const { status, bytes } = await this.#exchange(method, path, body);
    if (status >= 300) throw new SyncError(faultOf(status, bytes));
    try {
      return read(bytes);
    } catch {
      // A login page, or a static host that answers every path with the app.
      throw new SyncError('no-server');
    }
  }

  async #exchange(
    method: string,
    path: string,
    body?: Uint8Array<ArrayBuffer>,
  ): Promise<{ status: number; bytes: Uint8Array<ArrayBuffer> }> {
    const patience = new AbortController();
    let timer = setTimeout(() => patience.abort(), ANSWER_MS + (body?.length ?? 0) / 10);
    try {
      const response = await this.#send(path, {
        method,
        body,
        headers: {
          [TOKEN_HEADER]: this.keys.token,
          ...(body && { 'content-type': 'application/octet-stream' }),
        },
        keepalive: body !== undefined && body.length < KEEPALIVE_BYTES,
        signal: AbortSignal.any([patience.signal, ...(this.#signal ? [this.#signal] : [])]),
      });
      clearTimeout(timer);
      timer = setTimeout(() => patience.abort(), DOWNLOAD_MS);
      return { status: response.status, bytes: new Uint8Array(await response.arrayBuffer()) };
    } catch {
      throw new SyncError('offline');
    } finally {
      clearTimeout(timer);
    }
  }
}
