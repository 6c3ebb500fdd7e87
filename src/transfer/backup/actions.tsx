import { flushEdits } from '../../notes/unsaved';
import { writeSetting } from '../../store/settings';
import { Dialog } from '../../ui/Dialog';
import { pickFile } from '../../ui/files';
import { t } from '../../ui/messages';
import { showOverlay } from '../../ui/overlay';
import { inBackground } from '../../workers/client';
import { datedName, saveExport } from '../export/actions';
import { withProgress } from '../export/running';
import { putOffReminder } from './reminder';
import { RestoreReport } from './RestoreReport';

export async function backUp(): Promise<void> {
  const isAllSaved = await flushEdits();
  const made = await withProgress(t.backup.backingUp, (context) =>
    inBackground('makeBackup', undefined, context),
  );
  if (!made) return;
  saveExport(datedName('commonplace-backup'), made, isAllSaved);
  // A full disk is a good reason to back up, and must not make the backup look failed.
  await Promise.allSettled([writeSetting('backedUpAt', Date.now()), putOffReminder('backedUp')]);
}

export async function pickAndRestore(): Promise<void> {
  const file = await pickFile();
  const result =
    file &&
    (await withProgress(t.backup.restoring, (context) => inBackground('restoreBackup', file, context)));
  if (!result) return;
  showOverlay(
    <Dialog title={file.name}>
      <RestoreReport result={result} />
    </Dialog>,
  );
}
