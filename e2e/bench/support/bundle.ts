import { build, type Rolldown } from 'vite';

/** A module and its imports as one script for `page.evaluate`, which leaves its exports in the variable `name`. */
export async function bundle(entry: string, name: string) {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, lib: { entry, name, formats: ['iife'] } },
  })) as [Rolldown.RolldownOutput];
  return output[0].code;
}
