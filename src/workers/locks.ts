/**
 * Runs `work` unless another tab holds the lock `name`, in which case it resolves with undefined. Aborting
 * `signal` lets go of the lock at once, so that a page about to be frozen never keeps it.
 */
export async function ifLockIsFree<Result>(
  name: string,
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  // Outside a secure context there are no locks.
  if (!isSecureContext) return work();
  const aborted = new Promise<undefined>((resolve) =>
    signal.addEventListener('abort', () => resolve(undefined)),
  );
  return navigator.locks.request(`commonplace-${name}`, { ifAvailable: true }, (lock) =>
    lock && !signal.aborted ? Promise.race([work(), aborted]) : undefined,
  );
}
