import { ApiFailure } from './errors';

export function tooBusy(message: string, retryAfterSeconds: number): ApiFailure {
  return new ApiFailure('rate-limited', message, { 'retry-after': String(retryAfterSeconds) });
}

/** Allows `burst` requests at once and `perSecond` from then on. */
export class TokenBucket {
  private tokens: number;
  private countedAt = performance.now();

  constructor(
    /** What is limited, as the subject of the refusal's sentence. */
    private readonly subject: string,
    private readonly burst: number,
    private readonly perSecond: number,
  ) {
    this.tokens = burst;
  }

  take(): void {
    const now = performance.now();
    this.tokens = Math.min(this.burst, this.tokens + ((now - this.countedAt) / 1000) * this.perSecond);
    this.countedAt = now;
    if (this.tokens < 1) {
      const seconds = Math.ceil((1 - this.tokens) / this.perSecond);
      throw tooBusy(`${this.subject} has had too many requests. Try again in ${seconds} s.`, seconds);
    }
    this.tokens -= 1;
  }
}

const FULL_QUEUE_RETRY_SECONDS = 5;

/** Runs a few tasks at a time, in order of arrival. */
export class TaskQueue {
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly maxRunning: number,
    private readonly maxWaiting: number,
  ) {}

  async run<T>(task: () => Promise<T>): Promise<T> {
    if (this.running < this.maxRunning) this.running += 1;
    else if (this.waiting.length < this.maxWaiting) await new Promise<void>((go) => this.waiting.push(go));
    else
      throw tooBusy('The server has too many requests waiting. Try again shortly.', FULL_QUEUE_RETRY_SECONDS);

    try {
      return await task();
    } finally {
      // The place passes straight to the next task, so that a newcomer cannot take it.
      const next = this.waiting.shift();
      if (next) next();
      else this.running -= 1;
    }
  }
}
