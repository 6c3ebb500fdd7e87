import { build, type Plugin, type Rolldown } from 'vite';

/** Builds src/workers/errands.ts as a classic script among the assets: a service worker cannot import a module late. */
export function errandsScript(): Plugin {
  return {
    name: 'commonplace:errands-script',
    apply: 'build',
    async generateBundle() {
      const { root, build: settings } = this.environment.config;
      const [{ output }] = (await build({
        root,
        configFile: false,
        logLevel: 'error',
        define: { 'process.env.NODE_ENV': '"production"' },
        build: {
          write: false,
          target: settings.target,
          lib: { entry: 'src/workers/errands.ts', name: 'errands', formats: ['iife'] },
        },
      })) as [Rolldown.RolldownOutput];
      this.emitFile({ type: 'asset', name: 'errands.js', source: output[0].code });
    },
  };
}
