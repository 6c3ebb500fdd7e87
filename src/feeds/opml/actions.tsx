import { Dialog } from '../../ui/Dialog';
import { pickFile, saveFile } from '../../ui/files';
import { t } from '../../ui/messages';
import { showOverlay } from '../../ui/overlay';
import { attempt, showToast } from '../../ui/toast';
import { inBackground } from '../../workers/client';
import { refreshDueFeeds } from '../refresh/control';
import { ImportReport } from './ImportReport';
import type { ImportOutcome } from './transfer';

/** Resolves once the feeds are subscribed to. They are fetched afterwards, when they can be. */
async function importSubscriptions(file: File): Promise<ImportOutcome> {
  const outcome = await inBackground('importOpml', file);
  attempt(refreshDueFeeds());
  return outcome;
}

export async function pickAndImport(): Promise<void> {
  const file = await pickFile();
  if (!file) return;
  const outcome = await importSubscriptions(file);
  showOverlay(
    <Dialog title={file.name}>
      <ImportReport outcome={outcome} />
    </Dialog>,
  );
}

export async function exportSubscriptions(): Promise<void> {
  const text = await inBackground('exportOpml', t.opml.exportTitle);
  if (text) saveFile(new File([text], 'commonplace-subscriptions.opml', { type: 'text/x-opml' }));
  else showToast(t.opml.nothingToExport);
}
