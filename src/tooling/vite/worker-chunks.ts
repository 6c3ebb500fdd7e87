import type { Plugin } from 'vite';

const PREFIX = 'worker-url:';

/**
 * Builds src/workers/NAME.ts as another entry of the main build, and gives its address as `worker-url:NAME`. Vite's
 * own worker support would build it apart, with a second copy of Yjs and of the store.
 */
export function workerChunks(): Plugin {
  return {
    name: 'commonplace:worker-chunks',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : null),
    load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return null;
      // Unit tests start no worker.
      if (this.environment.mode !== 'build') return 'export default ""';
      const entry = `/src/workers/${id.slice(PREFIX.length + 1)}.ts`;
      return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'chunk', id: entry })}`;
    },
  };
}
