import workerUrl from 'virtual:worker-url';
import { t } from '../ui/messages';
import type { Jobs } from './background';
import type { JobContext, Reply, Request } from './calls';

type RunJob = <Name extends keyof Jobs>(
  job: Name,
  argument: Parameters<Jobs[Name]>[0],
  context?: Partial<JobContext>,
) => Promise<Awaited<ReturnType<Jobs[Name]>>>;

/** The workers that have been started, by the function that calls each. */
const workers = new Map<RunJob, Worker>();
let lastId = 0;

/** A way to run jobs in a worker of its own, which starts on first use. */
function newLane(): RunJob {
  const waiting = new Map<number, (reply: Reply) => void>();

  function start(): Worker {
    const worker = new Worker(workerUrl, { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => waiting.get(data.id)?.(data));
    worker.addEventListener('error', () => {
      worker.terminate();
      workers.delete(run);
      for (const [id, settle] of waiting) settle({ id, error: new Error(t.common.workerFailed) });
    });
    workers.set(run, worker);
    return worker;
  }

  const send = (request: Request): void => (workers.get(run) ?? start()).postMessage(request);

  const run: RunJob = (job, argument, { signal, onProgress } = {}) =>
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
  return run;
}

/** Runs a job in the background worker. */
export const inBackground = newLane();

/** The same script in a second worker, so that a query never waits for a feed to be parsed. */
export const inSearchWorker = newLane();

/** Has the workers that have been started close their connections. */
export function restBackground(): void {
  for (const run of workers.keys()) run('letGo', undefined).catch(() => {});
}
