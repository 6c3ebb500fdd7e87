import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';

/** Fails the build when the entry and all that it imports statically outgrow `limit` bytes, gzipped. */
export function sizeBudget(limit: number): Plugin {
  return {
    name: 'commonplace:size-budget',
    apply: 'build',
    writeBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const needed = new Set(chunks.filter((chunk) => chunk.facadeModuleId?.endsWith('/index.html')));
      for (const { imports } of needed) {
        for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
      }
      const size = [...needed].reduce((sum, chunk) => sum + gzipSync(chunk.code).length, 0);
      const report = `JavaScript to the notes list: ${(size / 1000).toFixed(1)} of ${limit / 1000} kB gzipped`;
      if (size > limit) this.error(report);
      this.environment.logger.info(report);
    },
  };
}
