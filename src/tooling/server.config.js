import { chmodSync } from 'node:fs';
import { defineConfig } from 'vite';
import manifest from '../../package.json' with { type: 'json' };
import { SERVER_ENTRY } from './build.js';

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  // An installed copy has only `dependencies`, so any other package must be inside the bundle.
  ssr: { external: Object.keys(manifest.dependencies), noExternal: true },
  build: {
    ssr: 'src/server/cli.ts',
    outDir: 'dist/server',
    target: 'node20',
    // Chunks stay beside the entry, so that `../app` is the same folder from all of them.
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
  plugins: [{ name: 'executable-entry', writeBundle: () => chmodSync(SERVER_ENTRY, 0o755) }],
});
