// The messages between a page and its background worker.

export interface Progress {
  done: number;
  total: number;
}

/** Every job gets this after its own argument. */
export interface JobContext {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

export type Request = { id: number; job: string; argument: unknown } | { id: number; cancel: true };

export type Reply = { id: number } & ({ result: unknown } | { error: unknown } | { progress: Progress });
