import type { VNode } from 'preact';
import { useCell } from '../ui/cell';
import { t } from '../ui/messages';
import { href } from '../ui/navigation';
import { preferences, setPreference } from '../ui/preferences';
import { ChoiceRow, SettingGroup, SettingRow } from '../ui/SettingRow';
import { OfflineSettings } from './offline/OfflineSettings';
import { NotificationSetting } from './refresh/NotificationSetting';

export function FeedSettings(): VNode {
  const { refreshMinutes, keepReadDays } = useCell(preferences);
  return (
    <SettingGroup title={t.feeds.name}>
      <ChoiceRow
        label={t.feeds.refreshEvery}
        value={refreshMinutes}
        choices={[15, 30, 60, 240, 1440, 0]}
        nameOf={t.feeds.interval}
        onChoose={(minutes) => setPreference('refreshMinutes', minutes)}
      />
      <NotificationSetting />
      <ChoiceRow
        label={t.upkeep.keepRead}
        hint={t.upkeep.keepReadHint}
        value={keepReadDays}
        choices={[7, 30, 90, 365, 0]}
        nameOf={t.upkeep.period}
        onChoose={(days) => setPreference('keepReadDays', days)}
      />
      <SettingRow label={t.rules.name} hint={t.rules.about}>
        <a class="button outlined" href={href('/feeds/rules')}>
          {t.rules.manage}
        </a>
      </SettingRow>
      <OfflineSettings />
    </SettingGroup>
  );
}
