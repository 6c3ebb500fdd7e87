import type { VNode } from 'preact';
import { formatBytes } from '../../ui/bytes';
import { useCell } from '../../ui/cell';
import { t } from '../../ui/messages';
import { SettingGroup, SettingRow } from '../../ui/SettingRow';
import { attempt, showToast } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import { isPersistent, requestPersistence } from '../persistence';

/** The quota is left out: Chromium reports a made-up one, so that sites cannot tell devices apart by it. */
async function describeUsage(): Promise<string> {
  const { usage } = isSecureContext ? await navigator.storage.estimate() : {};
  return usage === undefined ? t.app.storageUnknown : formatBytes(usage);
}

async function askAgain(): Promise<void> {
  if (!(await requestPersistence())) showToast(t.app.stillRefused);
}

export function StorageSettings(): VNode {
  const usage = useStored(describeUsage, 'notes', 'feeds');
  const granted = useCell(isPersistent);
  const verdict = granted ? t.app.persistentGranted : t.app.persistentRefused;
  return (
    <SettingGroup title={t.app.storage}>
      <SettingRow label={t.app.storageUsed}>
        <span>{usage}</span>
      </SettingRow>
      <SettingRow label={t.app.persistent} hint={granted === null ? t.common.loading : verdict}>
        {granted === false && (
          <button type="button" class="button outlined" onClick={() => attempt(askAgain())}>
            {t.app.askAgain}
          </button>
        )}
      </SettingRow>
    </SettingGroup>
  );
}
