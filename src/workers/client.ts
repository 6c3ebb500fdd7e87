import backgroundUrl from 'worker-url:background';
import searchUrl from 'worker-url:search';
import { t } from '../ui/messages';
import type { BackgroundJobs } from './background';
import type { Job, JobContext, Reply, Request } from './calls';
import type { SearchJobs } from './search';

type RunJob<Jobs extends Record<string, Job>> = <Name extends keyof Jobs & string>(
  job: Name,
  argument: Parameters<Jobs[Name]>[0],
  context?: Partial<JobContext>,
) => Promise<Awaited<ReturnType<Jobs[Name]>>>;

/** The workers that have been started, by address. */
const workers = new Map<string, Worker>();
let lastId = 0;

/** A way to run jobs in a worker, which starts on first use. */
function callsTo<Jobs extends Record<string, Job>>(url: string): RunJob<Jobs> {
  const waiting = new Map<number, (reply: Reply) => void>();

  function start(): Worker {
    const worker = new Worker(url, { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => waiting.get(data.id)?.(data));
    worker.addEventListener('error', () => {
      worker.terminate();
      workers.delete(url);
      for (const [id, settle] of waiting) settle({ id, error: new Error(t.common.workerFailed) });
    });
    workers.set(url, worker);
    return worker;
  }

  const send = (request: Request): void => (workers.get(url) ?? start()).postMessage(request);

  return (job, argument, { signal, onProgress } = {}) =>
    new Promise((resolve, reject) => {
      const id = ++lastId;
      const cancel = (): void => send({ id, cancel: true });
      signal?.throwIfAborted();
      waiting.set(id, (reply) => {
        if ('progress' in reply) return onProgress?.(reply.progress);
        waiting.delete(id);
        signal?.removeEventListener('abort', cancel);
        if ('error' in reply) reject(reply.error);
        else resolve(reply.result as Awaited<ReturnType<Jobs[typeof job]>>);
      });
      send({ id, job, argument });
      signal?.addEventListener('abort', cancel);
    });
}

export const inBackground = callsTo<BackgroundJobs>(backgroundUrl);
export const inSearchWorker = callsTo<SearchJobs>(searchUrl);

/** Has the workers that have been started close their connections. */
export function restBackground(): void {
  for (const worker of workers.values()) worker.postMessage({ rest: true } satisfies Request);
}
