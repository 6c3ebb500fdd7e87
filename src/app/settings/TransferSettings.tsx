import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { exportSubscriptions, importSubscriptions } from '../../feeds/opml/actions';
import { ImportReport } from '../../feeds/opml/ImportReport';
import { t } from '../../ui/messages';
import { SettingGroup, SettingRow } from '../../ui/SettingRow';
import { attempt } from '../../ui/toast';
import { ExportSettings } from './ExportSettings';
import './TransferSettings.css';

/** Brings a file into the library, and resolves with the report to show. */
async function importFile(file: File): Promise<VNode> {
  return <ImportReport outcome={await importSubscriptions(file)} />;
}

export function TransferSettings(): VNode {
  const [{ isBusy, report }, setStep] = useState<{ isBusy?: boolean; report?: VNode }>({});
  const takeFile = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    if (!file) return;
    setStep({ isBusy: true });
    try {
      setStep({ report: await importFile(file) });
    } finally {
      setStep((step) => ({ ...step, isBusy: false }));
      // Otherwise choosing the same file again would fire no event.
      input.value = '';
    }
  };
  return (
    <SettingGroup title={t.opml.group}>
      <SettingRow label={t.opml.fileInput} hint={t.opml.fileHint} controlId="import-file">
        <div class="button outlined file-button">
          <span aria-hidden>{isBusy ? t.opml.reading : t.opml.chooseFile}</span>
          <input
            id="import-file"
            type="file"
            disabled={isBusy}
            onChange={(event) => attempt(takeFile(event.currentTarget))}
          />
        </div>
      </SettingRow>
      {report && (
        <div class="setting-row">
          <div>{report}</div>
        </div>
      )}
      <ExportSettings />
      <SettingRow label={t.opml.exportLabel} hint={t.opml.exportHint}>
        <button type="button" class="button outlined" onClick={() => attempt(exportSubscriptions())}>
          {t.opml.export}
        </button>
      </SettingRow>
    </SettingGroup>
  );
}
