import { once } from 'node:events';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

type Handler = (request: IncomingMessage, response: ServerResponse) => void;

interface Reply {
  status?: number;
  headers?: OutgoingHttpHeaders;
}

/** A publisher on loopback. Like most, it sends no CORS headers unless told to. */
export async function startSite(fallback: Handler = (_, response) => void response.writeHead(404).end()) {
  const handlers = new Map<string, Handler>();
  const requests: IncomingMessage[] = [];
  const pathOf = (request: IncomingMessage) => request.url!.split('?')[0]!;
  const server = createServer((request, response) => {
    requests.push(request);
    (handlers.get(pathOf(request)) ?? fallback)(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const handle = (path: string, handler: Handler) => {
    handlers.set(path, handler);
    return url + path;
  };
  return {
    url,
    handle,
    /** Answers `path` with `body` from now on, and returns its address. */
    serve: (path: string, body: string | Uint8Array, { status = 200, headers = {} }: Reply = {}) =>
      handle(path, (_, response) => void response.writeHead(status, headers).end(body)),
    requestsFor: (path: string) => requests.filter((request) => pathOf(request) === path),
    async stop() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export type Site = Awaited<ReturnType<typeof startSite>>;
