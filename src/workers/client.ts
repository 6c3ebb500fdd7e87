import { t } from '../ui/messages';
import type { Jobs } from './background';
import type { JobContext, Reply, Request } from './calls';

let worker: Worker | undefined;
let lastId = 0;
const waiting = new Map<number, (reply: Reply) => void>();

function start(): Worker {
  const started = new Worker(new URL('./background.ts', import.meta.url), { type: 'module' });
  started.addEventListener('message', ({ data }: MessageEvent<Reply>) => waiting.get(data.id)?.(data));
  started.addEventListener('error', () => {
    started.terminate();
    worker = undefined;
    for (const [id, settle] of waiting) settle({ id, error: new Error(t.common.workerFailed) });
  });
  return started;
}

/** Runs a job in the background worker, which starts on first use. */
export function inBackground<Name extends keyof Jobs>(
  job: Name,
  argument: Parameters<Jobs[Name]>[0],
  { signal, onProgress }: Partial<JobContext> = {},
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const id = ++lastId;
  const send = (request: Request): void => (worker ??= start()).postMessage(request);
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    waiting.set(id, (reply) => {
      if ('progress' in reply) return onProgress?.(reply.progress);
      waiting.delete(id);
      if ('error' in reply) reject(reply.error);
      else resolve(reply.result as Awaited<ReturnType<Jobs[Name]>>);
    });
    send({ id, job, argument });
    signal?.addEventListener('abort', () => send({ id, cancel: true }), { once: true });
  });
}

/** Has the worker close its connections, if it has been started. */
export function restBackground(): void {
  if (worker) inBackground('letGo', undefined).catch(() => {});
}
