import type { VNode } from 'preact';
import { backUp } from '../../transfer/backup/actions';
import { exportAll } from '../../transfer/export/actions';
import { runningTransfer } from '../../transfer/export/running';
import { useCell } from '../../ui/cell';
import { formatDate } from '../../ui/dates';
import { t } from '../../ui/messages';
import { preferences } from '../../ui/preferences';
import { SettingRow } from '../../ui/SettingRow';
import { attempt } from '../../ui/toast';

export function ExportSettings(): VNode {
  const { backedUpAt } = useCell(preferences);
  const isBusy = useCell(runningTransfer) !== null;
  const lastMade = backedUpAt ? ` ${t.backup.lastBackup(formatDate(backedUpAt, 'date'))}` : '';
  const button = (label: string, run: () => Promise<void>): VNode => (
    <button type="button" class="button outlined" disabled={isBusy} onClick={() => attempt(run())}>
      {label}
    </button>
  );
  return (
    <>
      <SettingRow label={t.backup.backUpLabel} hint={t.backup.backUpHint + lastMade}>
        {button(t.backup.backUp, backUp)}
      </SettingRow>
      <SettingRow label={t.backup.markdownLabel} hint={t.backup.markdownHint}>
        {button(t.backup.exportAll, exportAll)}
      </SettingRow>
    </>
  );
}
