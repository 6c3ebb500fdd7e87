import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';

interface Integrity {
  plugin: Plugin;
  transform: <Entry extends { url: string }>(entries: Entry[]) => { manifest: Entry[] };
}

/**
 * Gives each precached script its hash. Without it, a host that answers a missing file with the
 * shell, or serves one half uploaded, would have that stored for good.
 */
export function assetIntegrity(): Integrity {
  let folder = '';
  const hashOf = (url: string): string =>
    `sha256-${createHash('sha256')
      .update(readFileSync(resolve(folder, url)))
      .digest('base64')}`;
  return {
    plugin: {
      name: 'commonplace:integrity',
      configResolved: ({ root, build }) => void (folder = resolve(root, build.outDir)),
    },
    transform: (entries) => ({
      manifest: entries.map((entry) =>
        entry.url.startsWith('assets/') ? { ...entry, integrity: hashOf(entry.url) } : entry,
      ),
    }),
  };
}
