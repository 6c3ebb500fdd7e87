#!/usr/bin/env node
import { argv } from 'node:process';

const args = argv.slice(2);

// Each command is loaded on its own, so that `inspect` does not wait for the server's packages.
if (args[0] === 'inspect') {
  const [load] = Object.values(
    import.meta.glob<{ runInspect: (args: string[]) => Promise<number> }>('./inspect/run.ts'),
  );
  if (!load) throw new Error('This build has no inspect command.');
  const { runInspect } = await load();
  process.exitCode = await runInspect(args.slice(1));
} else {
  const { runServe } = await import('./serve');
  process.exitCode = await runServe(args);
}
