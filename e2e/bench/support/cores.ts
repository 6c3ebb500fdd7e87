// Chromium slows a thread by interrupting it and spinning for three times as long as has passed, whether the thread
// ran in that time or waited for a core. With few cores it waits often, and 4× turns into 10× or more. So the slowed
// thread gets a core to itself, as it would have on a phone, and all else shares the rest. Linux only.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import type { Page } from '@playwright/test';

const LOOK_EVERY_MS = 100;

function threadsOf(pid: number) {
  try {
    return readdirSync(`/proc/${pid}/task`).map(Number);
  } catch {
    // It has just ended.
    return [];
  }
}

/** This process, the server and the browser. */
function ownProcesses() {
  const parents = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((name) => ({ pid: Number(name), parent: parentOf(name) }));
  const own = new Set([process.pid]);
  for (const each of own) for (const { pid, parent } of parents) if (parent === each) own.add(pid);
  return [...own];
}

function parentOf(pid: string) {
  try {
    return Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);
  } catch {
    return undefined;
  }
}

function pin(id: number, cores: string, ...flags: string[]) {
  spawnSync('taskset', [...flags, '-cp', cores, String(id)]);
}

/** Gives the page's main thread the last core, until the page closes. */
export async function reserveCore(page: Page) {
  const last = availableParallelism() - 1;
  if (process.platform !== 'linux' || last < 1 || process.env.BENCH_SHARED_CORES) return;
  const browser = await page.context().browser()!.newBrowserCDPSession();
  const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const others = `0-${last - 1}`;
  const seen = new Set(renderers.flatMap(threadsOf));
  for (const pid of ownProcesses()) pin(pid, others, '--all-tasks');
  for (const pid of renderers) pin(pid, String(last));
  // A worker's thread starts out on the core of the thread that made it.
  const timer = setInterval(() => {
    for (const thread of renderers.flatMap(threadsOf).filter((id) => !seen.has(id))) {
      seen.add(thread);
      pin(thread, others);
    }
  }, LOOK_EVERY_MS);
  page.once('close', () => {
    clearInterval(timer);
    for (const pid of ownProcesses()) pin(pid, `0-${last}`, '--all-tasks');
  });
}
