#!/usr/bin/env node
import { argv } from 'node:process';

const args = argv.slice(2);

// Each command is loaded on its own, so that `inspect` does not wait for the server's packages.
if (args[0] === 'inspect') {
  const { runInspect } = await import('./inspect/run');
  process.exitCode = await runInspect(args.slice(1));
} else {
  const { runServe } = await import('./serve');
  process.exitCode = await runServe(args);
}
