import { FormatError } from '../../formats/problem';
import { isStorageFull } from '../../store/database';
import type { FetchProblem, NetworkFault } from '../../store/fetch-problem';

export class FetchError extends Error {
  readonly problem: FetchProblem;
  /** From a Retry-After header. */
  readonly retryAfter: string | null;

  constructor(problem: FetchProblem, retryAfter: string | null = null) {
    super(JSON.stringify(problem));
    this.problem = problem;
    this.retryAfter = retryAfter;
  }
}

export function networkError(fault: NetworkFault): FetchError {
  return new FetchError({ kind: 'network', fault });
}

export function problemOf(error: unknown): FetchProblem {
  if (error instanceof FetchError) return error.problem;
  if (error instanceof FormatError) return { kind: 'format', format: error.problem };
  return {
    kind: 'unexpected',
    message: error instanceof Error ? error.message || error.name : String(error),
  };
}

export function hasFault(problem: FetchProblem | null | undefined, ...faults: NetworkFault[]): boolean {
  return problem?.kind === 'network' && faults.includes(problem.fault);
}

export function hasStatus(problem: FetchProblem | null, status: number): boolean {
  return problem?.kind === 'http' && problem.status === status;
}

export function isPageWithoutFeed(problem: FetchProblem): boolean {
  const format = problem.kind === 'format' ? problem.format : undefined;
  return format?.code === 'not-a-feed' && format.found === 'web-page';
}

const OUR_FAULTS = ['offline', 'relay-down', 'access-code-needed', 'foreign-origin', 'rate-limited'] as const;

/** The problem, if it lies with this device or its server, and so is not to be held against the address. */
export function ourProblemIn(error: unknown): FetchProblem | undefined {
  if (isStorageFull(error)) return { kind: 'storage-full' };
  const problem = problemOf(error);
  // A relay on the same computer still answers when the network is gone, and blames every site.
  if (problem.kind === 'network' && !navigator.onLine) return { kind: 'network', fault: 'offline' };
  return hasFault(problem, ...OUR_FAULTS) ? problem : undefined;
}
