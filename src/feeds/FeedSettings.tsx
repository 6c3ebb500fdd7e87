import type { VNode } from 'preact';
import { useCell } from '../ui/cell';
import { t } from '../ui/messages';
import { preferences, setPreference } from '../ui/preferences';
import { ChoiceRow, SettingGroup } from '../ui/SettingRow';
import { OfflineSettings } from './offline/OfflineSettings';

export function FeedSettings(): VNode {
  const { refreshMinutes } = useCell(preferences);
  return (
    <SettingGroup title={t.feeds.name}>
      <ChoiceRow
        label={t.feeds.refreshEvery}
        value={refreshMinutes}
        choices={[15, 30, 60, 240, 1440, 0]}
        nameOf={t.feeds.interval}
        onChoose={(minutes) => setPreference('refreshMinutes', minutes)}
      />
      <OfflineSettings />
    </SettingGroup>
  );
}
