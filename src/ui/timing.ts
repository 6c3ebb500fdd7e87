export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Runs `task` once calls have stopped for `delay` milliseconds. */
export function debounce(task: () => void, delay: number): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(task, delay);
  };
}

/** Passes on the first value at once, and then the latest at most once in each `period` of milliseconds. */
export function throttle<Value>(task: (value: Value) => unknown, period: number): (value: Value) => void {
  let isResting = false;
  let waiting: [Value] | undefined;
  const run = (value: Value): void => {
    waiting = isResting ? [value] : undefined;
    if (isResting) return;
    isResting = true;
    task(value);
    setTimeout(() => {
      isResting = false;
      if (waiting) run(...waiting);
    }, period);
  };
  return run;
}

/**
 * Never runs `task` twice at once: calls that come during a run are all served by one more run. The promise
 * resolves when a run that began after the call has ended.
 */
export function coalesce(task: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | undefined;
  let queued: Promise<void> | undefined;
  const start = (): Promise<void> => {
    queued = undefined;
    return (running = task().finally(() => (running = undefined)));
  };
  return () => queued ?? (running ? (queued = running.then(start, start)) : start());
}

/** For what must not compete with the first screen. The timer lets its reads begin before the page counts as idle. */
export function afterFirstScreen(): Promise<void> {
  return new Promise((resolve) => setTimeout(() => whenIdle(resolve), 100));
}

export function whenIdle(task: () => void, timeout = 2000): void {
  // Safari has no requestIdleCallback.
  if ('requestIdleCallback' in globalThis) requestIdleCallback(task, { timeout });
  else setTimeout(task, Math.min(timeout, 200));
}
