// The messages between a page and its workers.

export interface Progress {
  done: number;
  total: number;
}

/** Every job gets this after its own argument. */
export interface JobContext {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

export type Job = (argument: never, context: JobContext) => Promise<unknown>;

export type Request =
  | { id: number; job: string; argument: unknown }
  | { id: number; cancel: true }
  /** Has the worker close its connections. */
  | { rest: true };

export type Reply = { id: number } & ({ result: unknown } | { error: unknown } | { progress: Progress });
