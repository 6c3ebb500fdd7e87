// Real servers on loopback and scratch folders, each removed when the test that made it ends.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import type { ApiError } from './protocol';
import type { AddressTest } from './relay/guarded-agent';
import { RELAY_LIMITS, type RelayLimits } from './relay/limits';
import { startServer } from './server';
import { sqliteStore } from './sync/store';

export interface Reply {
  status: number | undefined;
  headers: IncomingMessage['headers'];
  body: Buffer;
  text: string;
  error(): ApiError['error'];
}

type Headers = Record<string, string>;

export interface TestServer {
  origin: string;
  get: (path: string, headers?: Headers, method?: string) => Promise<Reply>;
  relay: (url: string, headers?: Headers) => Promise<Reply>;
}

interface TestSettings {
  appDir?: string;
  accessCode?: string;
  mayConnectTo?: AddressTest;
  limits?: Partial<RelayLimits>;
}

const HOST = '127.0.0.1';

export function scratchFolder(files: Record<string, string> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'commonplace-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Unlike `fetch`, this leaves the path, the Host header and the reply's compression as they are. */
async function send(port: number, path: string, headers?: Headers, method?: string): Promise<Reply> {
  const sent = request({ host: HOST, port, path, headers, method, agent: false }).end();
  const [reply] = (await once(sent, 'response')) as [IncomingMessage];
  const body = await buffer(reply);
  const text = body.toString();
  const error = (): ApiError['error'] => (JSON.parse(text) as ApiError).error;
  return { status: reply.statusCode, headers: reply.headers, body, text, error };
}

export async function startTestServer(settings: TestSettings = {}): Promise<TestServer> {
  const { appDir = scratchFolder({ 'index.html': 'shell' }), accessCode, limits } = settings;
  const { mayConnectTo = (address): boolean => address === HOST } = settings;
  const relay = { mayConnectTo, limits: { ...RELAY_LIMITS, ...limits } };
  const store = sqliteStore(':memory:');
  onTestFinished(() => store.close());
  const server = await startServer({ host: HOST, port: 0, appDir, accessCode, relay, store });
  onTestFinished(() => server.close());
  const { port } = server.address;
  return {
    origin: `http://${HOST}:${port}`,
    get: (path, headers, method) => send(port, path, headers, method),
    relay: (url, headers) => send(port, `/api/relay?url=${encodeURIComponent(url)}`, headers),
  };
}

export interface Publisher {
  origin: string;
  port: number;
  requests: IncomingMessage[];
  stop: () => void;
}

export async function startPublisher(answer: RequestListener): Promise<Publisher> {
  const requests: IncomingMessage[] = [];
  const server = createServer((incoming, response) => {
    requests.push(incoming);
    answer(incoming, response);
  });
  await once(server.listen(0, HOST), 'listening');
  const stop = (): void => server.close().closeAllConnections();
  onTestFinished(stop);
  const { port } = server.address() as AddressInfo;
  return { origin: `http://${HOST}:${port}`, port, requests, stop };
}
