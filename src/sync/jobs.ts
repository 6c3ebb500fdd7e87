// The engine as the background worker and the service worker run it: over `fetch`, to the app's own server.
import { readSettings } from '../store/settings';
import type { SyncFault } from '../store/sync-schema';
import { appUrl } from '../workers/app-url';
import type { JobContext } from '../workers/calls';
import { SyncEngine } from './engine';

const engine = new SyncEngine(async (path, init) => {
  const headers = new Headers(init.headers);
  // The access code is needed to make a vault, and to close for good one that the server has lost.
  const accessCode = (init.method === 'PUT' || init.method === 'DELETE') && (await readSettings()).accessCode;
  if (accessCode) headers.set('authorization', `Bearer ${encodeURI(accessCode)}`);
  return fetch(appUrl(path), { ...init, headers, cache: 'no-store' });
});

export type SyncCommand =
  | { name: 'sync'; pushOnly: boolean }
  | { name: 'join'; secret: string }
  | { name: 'turnOn' | 'changeKey' | 'deleteServerCopy' | 'startOver' };

export async function runSync(command: SyncCommand, context: JobContext): Promise<SyncFault | null> {
  if (command.name === 'sync') return engine.sync(command, context);
  if (command.name === 'join') return engine.join(command.secret);
  return (await engine[command.name](context)) ?? null;
}
