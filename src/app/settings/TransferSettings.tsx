import type { VNode } from 'preact';
import { exportSubscriptions } from '../../feeds/opml/actions';
import { ImportControl } from '../../transfer/import/ImportControl';
import { t } from '../../ui/messages';
import { SettingGroup, SettingRow } from '../../ui/SettingRow';
import { attempt } from '../../ui/toast';
import { ExportSettings } from './ExportSettings';

export function TransferSettings(): VNode {
  return (
    <SettingGroup title={t.opml.group}>
      <ImportControl />
      <ExportSettings />
      <SettingRow label={t.opml.exportLabel} hint={t.opml.exportHint}>
        <button type="button" class="button outlined" onClick={() => attempt(exportSubscriptions())}>
          {t.opml.export}
        </button>
      </SettingRow>
    </SettingGroup>
  );
}
