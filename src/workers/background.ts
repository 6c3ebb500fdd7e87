// The background worker: parsing, and whatever else would hold up typing or scrolling.
import { cleanUp } from '../feeds/cleanup/clean-up';
import { downloadRecording } from '../feeds/enclosures/download';
import { listJobs } from '../feeds/lists/jobs';
import { stockUp } from '../feeds/offline/stock-up';
import { exportOpml, importOpml } from '../feeds/opml/transfer';
import { fetchPage } from '../feeds/pages/fetch-pages';
import { refreshFeeds } from '../feeds/refresh/refresh';
import { findFeeds } from '../feeds/subscriptions/find-feeds';
import { subscribe } from '../feeds/subscriptions/subscribe';
import { listNoteNames } from '../notes/links/names';
import { settleNotes } from '../notes/model/settle';
import { tidyNotes } from '../notes/model/tidy';
import { changeSubscriptions } from '../store/feeds';
import { runSync } from '../sync/jobs';
import { makeBackup } from '../transfer/backup/make';
import { restoreBackup } from '../transfer/backup/restore';
import { exportAllNotes, exportNote } from '../transfer/export/export-notes';
import { importJobs } from '../transfer/import/jobs';
import { serve } from './serve';

const jobs = {
  ...importJobs,
  ...listJobs,
  changeSubscriptions,
  cleanUp,
  downloadRecording,
  exportAllNotes,
  exportNote,
  exportOpml,
  fetchPage,
  findFeeds,
  importOpml,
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
export type BackgroundJobs = typeof jobs;

serve(jobs);
