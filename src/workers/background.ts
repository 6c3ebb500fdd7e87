// The background worker: parsing, and whatever else would hold up typing or scrolling.
import { cleanUp } from '../feeds/cleanup/clean-up';
import { downloadRecording } from '../feeds/enclosures/download';
import { listJobs } from '../feeds/lists/jobs';
import { stockUp } from '../feeds/offline/stock-up';
import { exportOpml, importOpml } from '../feeds/opml/transfer';
import { fetchPage } from '../feeds/pages/fetch-pages';
import { refreshFeeds } from '../feeds/refresh/refresh';
import { subscribe } from '../feeds/subscriptions/subscribe';
import { listNoteNames } from '../notes/links/names';
import { settleNotes } from '../notes/model/settle';
import { tidyNotes } from '../notes/model/tidy';
import { searchJobs } from '../search/jobs';
import { stopListening } from '../store/changes';
import { closeDatabase } from '../store/database';
import { changeSubscriptions } from '../store/feeds';
import { runSync } from '../sync/jobs';
import { makeBackup } from '../transfer/backup/make';
import { restoreBackup } from '../transfer/backup/restore';
import { exportAllNotes, exportNote } from '../transfer/export/export-notes';
import { importJobs } from '../transfer/import/jobs';
import type { JobContext, Reply, Request } from './calls';

async function letGo(): Promise<void> {
  stopListening();
  closeDatabase();
}

const jobs = {
  ...importJobs,
  ...listJobs,
  ...searchJobs,
  changeSubscriptions,
  cleanUp,
  downloadRecording,
  exportAllNotes,
  exportNote,
  exportOpml,
  fetchPage,
  importOpml,
  letGo,
  listNoteNames,
  makeBackup,
  refreshFeeds,
  restoreBackup,
  runSync,
  settleNotes,
  stockUp,
  subscribe,
  tidyNotes,
};
export type Jobs = typeof jobs;

const running = new Map<number, AbortController>();
const reply = (message: Reply): void => postMessage(message);

async function run(id: number, name: string, argument: unknown): Promise<void> {
  const controller = new AbortController();
  running.set(id, controller);
  const job = jobs[name as keyof Jobs] as (argument: unknown, context: JobContext) => Promise<unknown>;
  try {
    const context: JobContext = {
      signal: controller.signal,
      onProgress: (progress) => reply({ id, progress }),
    };
    reply({ id, result: await job(argument, context) });
  } catch (error) {
    reply({ id, error });
  } finally {
    running.delete(id);
  }
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  if ('cancel' in data) running.get(data.id)?.abort();
  else void run(data.id, data.job, data.argument);
});
