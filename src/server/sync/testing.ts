// Empty databases that are removed when their test ends, and a client that speaks the protocol.
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { onTestFinished, vi, type MockInstance } from 'vitest';
import { readFrames, writeFrames } from '../../formats/frames';
import {
  SYNC_PATHS,
  TOKEN_HEADER,
  type Checkpoint,
  type PullReply,
  type PushReply,
  type VaultReply,
} from '../../sync/protocol';
import type { ApiError } from '../protocol';
import { scratchFolder } from '../testing';
import type { Database } from './database';
import type { Quotas } from './limits';
import { connectToPostgres } from './postgres';
import { createSyncRoutes, type SyncOptions } from './routes';
import { connectToSqlite } from './sqlite';
import { SyncStore } from './store';

export const POSTGRES_URL = process.env.TEST_DATABASE_URL ?? '';

export type Connect = () => Promise<Database>;
export type Send = (request: Request) => Response | Promise<Response>;

/** The URL of an empty schema in the tests' PostgreSQL. Its connections carry the schema's name. */
export async function scratchPostgresUrl(settings = ''): Promise<string> {
  const schema = `commonplace_test_${randomBytes(8).toString('hex')}`;
  const database = connectToPostgres(POSTGRES_URL);
  await database.query(`CREATE SCHEMA ${schema}`);
  onTestFinished(async () => {
    await database.query(`DROP SCHEMA ${schema} CASCADE`);
    await database.close();
  });
  const options = encodeURIComponent(`-c search_path=${schema} ${settings}`);
  return `${POSTGRES_URL}${POSTGRES_URL.includes('?') ? '&' : '?'}options=${options}&application_name=${schema}`;
}

export async function scratchPostgres(settings?: string): Promise<Connect> {
  const url = await scratchPostgresUrl(settings);
  return async () => connectToPostgres(url);
}

export async function scratchSqlite(): Promise<Connect> {
  const file = join(scratchFolder(), 'sync.db');
  return () => connectToSqlite(file);
}

export interface SyncServer {
  store: SyncStore;
  send: Send;
}

export function syncServer(connect: Connect, settings: SyncOptions & Partial<Quotas> = {}): SyncServer {
  const store = new SyncStore(connect, settings);
  onTestFinished(() => store.close());
  return { store, send: createSyncRoutes(store, settings).fetch };
}

export function captureLog(): MockInstance {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  return log;
}

export type TestRecord = [id: string, body: string, replacesUpTo?: number];

export function pushFrames(checkpoint: Checkpoint, records: TestRecord[]): Uint8Array<ArrayBuffer> {
  return writeFrames(
    { checkpoint, records: records.map(([id, , replacesUpTo = 0]) => ({ id, replacesUpTo })) },
    records.map(([, body]) => Buffer.from(body, 'latin1')),
  );
}

/** Rejects with the status, code and message of a refusal. Bodies are strings with one byte a character. */
export class TestDevice {
  head: Checkpoint = { seq: 0, mark: 'none' };
  headers: Record<string, string> = {};

  constructor(
    private readonly send: Send,
    readonly token = randomBytes(32).toString('base64url'),
    private readonly root = 'http://127.0.0.1/',
  ) {}

  /** Another device in the same vault, at the same checkpoint. */
  twin(send = this.send, root = this.root): TestDevice {
    return Object.assign(new TestDevice(send, this.token, root), { head: this.head });
  }

  async request(method: string, path: string, body?: BodyInit): Promise<Response> {
    const init = { method, body, duplex: 'half', headers: { ...this.headers, [TOKEN_HEADER]: this.token } };
    const response = await this.send(new Request(this.root + path, init));
    if (response.ok) return response;
    const { error } = (await response.json()) as ApiError<string>;
    throw { ...error, status: response.status, retryAfter: response.headers.get('retry-after') };
  }

  async vault(method: 'GET' | 'PUT'): Promise<this> {
    this.head = ((await (await this.request(method, SYNC_PATHS.vault)).json()) as VaultReply).head;
    return this;
  }

  closeVault(): Promise<Response> {
    return this.request('DELETE', SYNC_PATHS.vault);
  }

  async post(body: BodyInit): Promise<PushReply> {
    const reply = (await (await this.request('POST', SYNC_PATHS.records, body)).json()) as PushReply;
    this.head = reply.head;
    return reply;
  }

  push(...records: TestRecord[]): Promise<PushReply> {
    return this.post(pushFrames(this.head, records));
  }

  async pull(after = 0): Promise<PullReply & { bodies: string[] }> {
    const query = `after=${after}&seq=${this.head.seq}&mark=${this.head.mark}`;
    const response = await this.request('GET', `${SYNC_PATHS.records}?${query}`);
    const { head, bodies } = readFrames(new Uint8Array(await response.arrayBuffer()));
    return { ...(head as PullReply), bodies: bodies.map((body) => Buffer.from(body).toString('latin1')) };
  }
}

/** A body that is sent but for its last byte, until `finish` is called. */
export function heldBack(bytes: Uint8Array): { body: ReadableStream; finish: () => void } {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  void writer.write(bytes.subarray(0, -1));
  return { body: readable, finish: () => void writer.write(bytes.subarray(-1)).then(() => writer.close()) };
}

export const deviceWithVault = (send: Send): Promise<TestDevice> => new TestDevice(send).vault('PUT');
