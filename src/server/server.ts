import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { codeOf, messageOf, StartFailure } from './errors';
import { createRelay, type RelaySettings } from './relay/relay';
import { createRoutes } from './routes';
import { prepareShutdown } from './shutdown';
import { createSyncRoutes } from './sync/routes';
import type { SyncStore } from './sync/store';

export interface ServerSettings {
  host: string;
  port: number;
  appDir: string;
  accessCode: string | undefined;
  relay: RelaySettings;
  store: SyncStore;
}

export interface RunningServer {
  address: AddressInfo;
  close(): Promise<void>;
}

/** A push of the largest size gets through at 20 kB a second, but a stalled one soon gives its memory back. */
const UPLOAD_LIMITS_MS = { total: 30 * 60_000, silence: 2 * 60_000 };

/** Longer than a device's pause between pulls, and than load balancers keep an idle connection. */
const KEEP_ALIVE_MS = 65_000;

function explainListenError(error: unknown, { host, port }: ServerSettings): string {
  switch (codeOf(error)) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use on ${host}. Stop what uses it, or choose another with --port.`;
    case 'EACCES':
      return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `${host} is not an address of this machine. Check --host.`;
    default:
      return `Cannot listen on ${host}, port ${port}: ${messageOf(error)}`;
  }
}

export async function startServer(settings: ServerSettings): Promise<RunningServer> {
  const relay = createRelay(settings.relay);
  const sync = createSyncRoutes(settings.store, { accessCode: settings.accessCode });
  const routes = createRoutes({ ...settings, relay: relay.handler, sync });
  const listener = getRequestListener(routes.fetch);
  const timeouts = { requestTimeout: UPLOAD_LIMITS_MS.total, keepAliveTimeout: KEEP_ALIVE_MS };
  const server = createServer(timeouts, (request, response) => {
    if (request.method === 'POST') request.setTimeout(UPLOAD_LIMITS_MS.silence);
    void listener(request, response);
  });
  const shutDown = prepareShutdown(server);

  try {
    await once(server.listen(settings.port, settings.host), 'listening');
  } catch (error) {
    throw new StartFailure(explainListenError(error, settings));
  }

  return {
    address: server.address() as AddressInfo,
    async close() {
      await shutDown();
      await relay.close();
    },
  };
}
