import type { ChildProcess } from 'node:child_process';
import type { Readable } from 'node:stream';

/** Resolves once a process has printed something that matches. */
export function firstMatch(child: ChildProcess, output: Readable, pattern: RegExp) {
  return new Promise<string>((resolve, reject) => {
    let printed = '';
    output.on('data', (chunk) => {
      printed += chunk;
      const match = pattern.exec(printed);
      if (match) resolve(match[0]);
    });
    child.on('error', reject);
    child.on('exit', (code) => reject(new Error(`${child.spawnfile} ended with ${code}: ${printed}`)));
  });
}
