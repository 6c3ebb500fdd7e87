import { existsSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';
import { loadAccessCode } from './access-code';
import { StartFailure } from './errors';
import { DEFAULT_HOST, parseFlags, usage, type Flags } from './flags';
import { greeting } from './greeting';
import { isPublicAddress } from './relay/address-ranges';
import { RELAY_LIMITS } from './relay/limits';
import { startServer } from './server';
import { openStore } from './sync/open-store';
import type { SyncStore } from './sync/store';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'];

function findAppDir(): string {
  const appDir = join(fileURLToPath(import.meta.url), '../../app');
  if (existsSync(join(appDir, 'index.html'))) return appDir;
  throw new StartFailure(`The built app is missing from ${appDir}. Run "npm run build".`);
}

/** The listeners stay, because Ctrl+C under npm arrives twice: from the terminal and from npm. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, () => resolve());
  });
}

async function serveUntilStopped(flags: Flags, store: SyncStore): Promise<void> {
  const { host, port, publicUrl } = flags;
  const appDir = findAppDir();
  const isShared = host !== DEFAULT_HOST || publicUrl !== undefined;
  const accessCode = flags.accessCode ?? (isShared ? await loadAccessCode(flags.dataDir) : undefined);
  const mayConnectTo = flags.allowPrivateFeeds ? (): boolean => true : isPublicAddress;
  const relay = { mayConnectTo, limits: RELAY_LIMITS };

  const server = await startServer({ host, port, appDir, accessCode, relay, store });
  const stopped = stopSignal();
  const interfaces = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  const useColour = process.stdout.isTTY && process.stdout.hasColors();
  console.log(greeting({ address: server.address, publicUrl, accessCode, interfaces, useColour }));

  await stopped;
  await server.close();
}

/** Runs `commonplace [flags]` and returns its exit code. */
export async function runServe(args: string[]): Promise<number> {
  try {
    const flags = parseFlags(args, process.env);
    if (flags.help) console.log(usage());
    else if (flags.version) console.log(version);
    else {
      const store = await openStore(flags);
      await serveUntilStopped(flags, store).finally(() => store.close());
    }
    return 0;
  } catch (error) {
    if (!(error instanceof StartFailure)) throw error;
    console.error(error.message);
    return 1;
  }
}
