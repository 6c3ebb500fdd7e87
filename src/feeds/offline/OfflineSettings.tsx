import type { VNode } from 'preact';
import { readPictureUsage } from '../../store/pictures';
import { readDownloads } from '../../store/recordings';
import { useCell } from '../../ui/cell';
import { t } from '../../ui/messages';
import { preferences, setPreference } from '../../ui/preferences';
import { ChoiceRow, SettingRow } from '../../ui/SettingRow';
import { attempt } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import { removeDownloads } from '../enclosures/control';

function DownloadsRow(): VNode {
  const downloads = useStored(readDownloads, 'downloads');
  const bytes = downloads?.reduce((sum, { received }) => sum + received, 0) ?? 0;
  return (
    <SettingRow
      label={t.reading.downloads}
      hint={downloads ? t.reading.downloadUsage(downloads.length, bytes) : t.common.loading}
    >
      {downloads && downloads.length > 0 && (
        <button type="button" class="button outlined" onClick={() => attempt(removeDownloads(downloads))}>
          {t.reading.removeDownloads}
        </button>
      )}
    </SettingRow>
  );
}

export function OfflineSettings(): VNode {
  const { pictureMegabytes } = useCell(preferences);
  const usage = useStored(readPictureUsage, 'pictures');
  return (
    <>
      <ChoiceRow
        label={t.reading.pictures}
        hint={usage ? t.reading.pictureUsage(usage.count, usage.bytes) : t.common.loading}
        value={pictureMegabytes}
        choices={[0, 50, 200, 500, 2000]}
        nameOf={t.reading.pictureBudget}
        onChoose={(megabytes) => setPreference('pictureMegabytes', megabytes)}
      />
      <DownloadsRow />
    </>
  );
}
