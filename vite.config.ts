import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { manifest } from './src/tooling/vite/manifest.ts';
import { shell } from './src/tooling/vite/shell.ts';
import { sizeBudget } from './src/tooling/vite/size-budget.ts';

export default defineConfig({
  base: './',
  build: {
    outDir: 'dist/app',
    target: ['chrome123', 'firefox128', 'safari17.5'],
    modulePreload: { polyfill: false },
    // One small sheet, so that the order of rules never depends on which screen loaded first.
    cssCodeSplit: false,
    // Lets each area of the message catalogue load with the code that uses it.
    rolldownOptions: { treeshake: { moduleSideEffects: [{ test: /\/ui\/messages\//, sideEffects: false }] } },
  },
  resolve: { alias: { 'decode-named-character-reference': '/src/formats/notes/named-reference.ts' } },
  worker: { format: 'es' },
  plugins: [
    shell(),
    sizeBudget(35_000),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/workers',
      filename: 'sw.ts',
      injectRegister: false,
      manifest,
      includeManifestIcons: false,
      injectManifest: {
        rollupFormat: 'iife',
        globPatterns: ['index.html', 'assets/*', 'icons/icon.svg', 'icons/icon-192.png', 'guide/*'],
      },
    }),
  ],
  // The limit only catches a hang: speed is the benchmark's concern.
  test: { include: ['{src,e2e}/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 60_000 },
});
