async function hold<Result>(
  name: string,
  options: LockOptions,
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  // Outside a secure context there are no locks.
  if (!isSecureContext) return work();
  const done = new AbortController();
  const aborted = new Promise<undefined>((resolve) =>
    signal.addEventListener('abort', () => resolve(undefined), { signal: done.signal }),
  );
  try {
    return await navigator.locks.request(`commonplace-${name}`, options, (lock) =>
      lock && !signal.aborted ? Promise.race([work(), aborted]) : undefined,
    );
  } catch (error) {
    if (signal.aborted) return undefined;
    throw error;
  } finally {
    done.abort();
  }
}

/**
 * Runs `work` once no other tab holds the lock `name`. Aborting `signal` lets go of the lock at once, so that a
 * page about to be frozen never keeps it, and resolves with undefined.
 */
export function withLock<Result>(
  name: string,
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  return hold(name, { signal }, signal, work);
}

/** The same, except that it resolves with undefined at once if another tab holds the lock. */
export function ifLockIsFree<Result>(
  name: string,
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  return hold(name, { ifAvailable: true }, signal, work);
}
