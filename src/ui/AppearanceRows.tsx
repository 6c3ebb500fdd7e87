import type { VNode } from 'preact';
import { useCell } from './cell';
import { t } from './messages';
import { preferences, setPreference } from './preferences';
import { ChoiceRow } from './SettingRow';

export function AppearanceRows(): VNode {
  const { theme, textSize } = useCell(preferences);
  return (
    <>
      <ChoiceRow
        label={t.app.theme}
        value={theme}
        choices={['system', 'light', 'dark'] as const}
        nameOf={(choice) => t.app.themes[choice]}
        onChoose={(choice) => setPreference('theme', choice)}
      />
      <ChoiceRow
        label={t.app.textSize}
        value={textSize}
        choices={[85, 100, 115, 130, 150]}
        nameOf={(percent) => (percent / 100).toLocaleString(undefined, { style: 'percent' })}
        onChoose={(percent) => setPreference('textSize', percent)}
      />
    </>
  );
}
