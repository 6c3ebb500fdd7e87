import type { Plugin } from 'vite';

const MODULE = 'virtual:worker-url';

/**
 * Builds `entry` as a second entry of the main build, and gives its address as `virtual:worker-url`. Vite's own
 * worker support would build it apart, with a second copy of Yjs and of the store.
 */
export function workerChunk(entry: string): Plugin {
  return {
    name: 'commonplace:worker-chunk',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    load(id) {
      if (id !== `\0${MODULE}`) return null;
      // Unit tests start no worker.
      if (this.environment.mode !== 'build') return 'export default ""';
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'chunk', id: entry })}`;
    },
  };
}
