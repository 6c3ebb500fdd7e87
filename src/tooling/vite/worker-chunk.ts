import type { Plugin } from 'vite';

const SUFFIX = '?chunk-url';

/**
 * Makes `import url from './worker.ts?chunk-url'` give the address of that module as an entry of the main build.
 * Vite's own worker support builds it apart, with a second copy of Yjs and of the store.
 */
export function workerChunk(): Plugin {
  return {
    name: 'commonplace:worker-chunk',
    enforce: 'pre',
    load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      // Unit tests start no worker.
      if (this.environment.mode !== 'build') return 'export default ""';
      const reference = this.emitFile({ type: 'chunk', id: id.slice(0, -SUFFIX.length) });
      return `export default import.meta.ROLLUP_FILE_URL_${reference}`;
    },
  };
}
