import { existsSync } from 'node:fs';
import { mkdir, rename } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run } from '../../../src/tooling/process.js';
import { PROJECT_ROOT } from '../../support/app-server';

const VERSIONS = { tiddlywiki: '5.4.1', feedsmith: '3.0.1', 'rss-parser': '3.13.0' };
type Peer = keyof typeof VERSIONS;

const CACHE = join(PROJECT_ROOT, 'node_modules/.cache/commonplace-peers');

export const labelOf = (peer: Peer) => `${peer} ${VERSIONS[peer]}`;

/** The path of a peer's main file. Peers are installed on first use, since only the benchmark needs them. */
export async function peerPath(peer: Peer) {
  const wanted = `${peer}@${VERSIONS[peer]}`;
  const folder = join(CACHE, wanted);
  if (!existsSync(folder)) {
    const unfinished = `${folder}-unfinished`;
    await mkdir(unfinished, { recursive: true });
    const flags = ['--prefix', unfinished, '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    await run(`Installing ${wanted}`, 'npm', ['install', ...flags, wanted], {
      shell: process.platform === 'win32',
    });
    await rename(unfinished, folder);
  }
  return createRequire(join(folder, 'package.json')).resolve(peer);
}
