import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { firstMatch } from './processes';

export const PROJECT_ROOT = join(import.meta.dirname, '../..');
export const DIST = join(PROJECT_ROOT, 'dist');

export interface ServerOptions {
  data: string;
  flags?: string[];
  port?: number;
  dist?: string;
}

/** The built server, as `npm start` runs it. */
export async function startServer({
  data,
  flags = ['--allow-private-feeds'],
  port = 0,
  dist = DIST,
}: ServerOptions) {
  const args = [join(dist, 'server/cli.js'), '--port', String(port), '--data', data, ...flags];
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const url = await firstMatch(child, child.stdout, /http:\/\/127\.0\.0\.1:\d+(?=\/)/);
  return {
    url,
    port: Number(new URL(url).port),
    output: () => output,
    signal: (name: NodeJS.Signals) => child.kill(name),
    async stop() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}

export type AppServer = Awaited<ReturnType<typeof startServer>>;
