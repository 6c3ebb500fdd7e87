import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { backUp } from '../../transfer/backup/actions';
import { isAtRisk } from '../../transfer/backup/reminder';
import { exportAll } from '../../transfer/export/actions';
import { runningTransfer } from '../../transfer/export/running';
import { useCell } from '../../ui/cell';
import { formatDate } from '../../ui/dates';
import { t } from '../../ui/messages';
import { preferences } from '../../ui/preferences';
import { SettingRow } from '../../ui/SettingRow';
import { attempt } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import { isPersistent } from '../persistence';

export function ExportSettings(): VNode {
  const { backedUpAt } = useCell(preferences);
  const isBusy = useCell(runningTransfer) !== null;
  const isKept = useCell(isPersistent);
  const warns = useStored(
    useCallback(() => isAtRisk(isKept), [isKept]),
    'notes',
    'feeds',
    'sync',
  );
  const standing = backedUpAt
    ? t.backup.lastBackup(formatDate(backedUpAt, 'date'))
    : warns
      ? t.backup.reminder
      : '';
  const button = (label: string, run: () => Promise<void>): VNode => (
    <button type="button" class="button outlined" disabled={isBusy} onClick={() => attempt(run())}>
      {label}
    </button>
  );
  return (
    <>
      <SettingRow label={t.backup.backUpLabel} hint={`${t.backup.backUpHint} ${standing}`}>
        {button(t.backup.backUp, backUp)}
      </SettingRow>
      <SettingRow label={t.backup.markdownLabel} hint={t.backup.markdownHint}>
        {button(t.backup.exportAll, exportAll)}
      </SettingRow>
    </>
  );
}
