import { writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { report } from './bench';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** The start and the length, in microseconds. */
  ts: number;
  dur?: number;
  /** The part of the length for which the thread had a core. */
  tdur?: number;
}

const MARK = 'measured-thread';
const CATEGORIES = ['disabled-by-default-devtools.timeline', 'blink.user_timing'];
const PROFILE_CATEGORIES = ['devtools.timeline', 'v8.execute', 'disabled-by-default-v8.cpu_profiler'];

/**
 * The longest task on the page's main thread during `action`, in milliseconds: by the clock, and by the time that the
 * thread ran, which has the slow-down in it but no waiting for a core. Playwright's locators run on
 * that thread too, and the first adds a third to the heap that it collects, so use the keyboard, the touchscreen and
 * `untilText`. With BENCH_TRACE set to a file's name, a fuller trace is saved there for DevTools' Performance panel.
 */
export async function longestTask(page: Page, action: () => Promise<unknown>) {
  const browser = page.context().browser()!;
  const traceFile = process.env.BENCH_TRACE;
  // What earlier pages and the measure's own set-up left behind is not the action's to collect.
  await page.requestGC();
  await browser.startTracing(page, { categories: [...CATEGORIES, ...(traceFile ? PROFILE_CATEGORIES : [])] });
  await page.evaluate((name) => void performance.mark(name), MARK);
  await action();
  await page.evaluate((name) => void performance.mark(name), MARK);
  const trace = await browser.stopTracing();
  if (traceFile) await writeFile(traceFile, trace);

  const events: TraceEvent[] = JSON.parse(trace.toString()).traceEvents;
  const [start, end] = events.filter(({ name }) => name === MARK);
  if (!start || !end) throw new Error('The trace ran out of room before the action ended.');
  const tasks = events
    .filter(({ name, pid, tid }) => name === 'RunTask' && pid === start.pid && tid === start.tid)
    .filter(({ ts }) => ts > start.ts && ts < end.ts);
  const longest = (length: 'dur' | 'tdur') =>
    tasks.reduce((most, task) => Math.max(most, (task[length] ?? 0) / 1000), 0);
  return { clock: longest('dur'), running: longest('tdur') };
}

/** Waits, at almost no cost to the page, for an element to have some text, and resolves with the text. */
export function untilText(page: Page, selector: string) {
  return page.evaluate(async (wanted) => {
    const text = () => document.querySelector(wanted)?.textContent;
    let onMutation = () => {};
    const observer = new MutationObserver(() => onMutation());
    observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    while (!text()) await new Promise<void>((resolve) => (onMutation = resolve));
    observer.disconnect();
    return text();
  }, selector);
}

export function reportLongest(name: string, runs: { clock: number; running: number }[]) {
  const figure = (what: string, samples: number[]) =>
    report({ name: `${name}: ${what}`, unit: 'ms', target: 50 }, samples);
  figure(
    'longest main-thread task',
    runs.map(({ clock }) => clock),
  );
  figure(
    'the same, without waiting for a core',
    runs.map(({ running }) => running),
  );
}
