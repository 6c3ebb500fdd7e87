import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { compileHint, fewChunks } from './src/tooling/vite/chunks.ts';
import { assetIntegrity } from './src/tooling/vite/integrity.ts';
import { manifest } from './src/tooling/vite/manifest.ts';
import { shell } from './src/tooling/vite/shell.ts';
import { sizeBudget } from './src/tooling/vite/size-budget.ts';
import { workerChunks } from './src/tooling/vite/worker-chunks.ts';

const integrity = assetIntegrity();

export default defineConfig({
  base: './',
  build: {
    outDir: 'dist/app',
    target: ['chrome123', 'firefox128', 'safari17.5'],
    // Preloading from a script needs a document, and the worker shares those scripts.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_file, files, { hostType }) => (hostType === 'html' ? files : []),
    },
    // One small sheet, so that the order of rules never depends on which screen loaded first.
    cssCodeSplit: false,
    rolldownOptions: {
      // Lets each area of the message catalogue load with the code that uses it.
      treeshake: { moduleSideEffects: [{ test: /\/ui\/messages\//, sideEffects: false }] },
      preserveEntrySignatures: false,
      output: { codeSplitting: fewChunks, postBanner: compileHint },
    },
  },
  resolve: { alias: { 'decode-named-character-reference': '/src/formats/notes/named-reference.ts' } },
  plugins: [
    workerChunks(),
    shell(),
    integrity.plugin,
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
        manifestTransforms: [integrity.transform],
        // Not the launcher's icons: Chromium would decode one at every launch, before the first screen.
        globPatterns: ['index.html', 'assets/*', 'icons/icon.svg', 'guide/*'],
      },
    }),
  ],
  // The limit only catches a hang: speed is the benchmark's concern.
  test: { include: ['{src,e2e}/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 60_000 },
});
