import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useCell } from '../../ui/cell';
import { t } from '../../ui/messages';
import { preferences, setPreference } from '../../ui/preferences';
import { SwitchRow } from '../../ui/SettingRow';
import { attempt } from '../../ui/toast';
import { backgroundRefresh } from './background';

const currentPermission = (): NotificationPermission =>
  'Notification' in globalThis ? Notification.permission : 'denied';

export function NotificationSetting(): VNode {
  const { notifiesOfItems } = useCell(preferences);
  const state = useCell(backgroundRefresh);
  const [permission, setPermission] = useState(currentPermission);
  // It is changed in the browser's own settings, from which the reader comes back here.
  useEffect(() => {
    const lookAgain = (): void => setPermission(currentPermission());
    addEventListener('focus', lookAgain);
    return () => removeEventListener('focus', lookAgain);
  }, []);

  const turn = async (isOn: boolean): Promise<void> => {
    const answer = isOn ? await Notification.requestPermission() : permission;
    setPermission(answer);
    setPreference('notifiesOfItems', isOn && answer === 'granted');
  };
  const isSupported = state !== 'unsupported';
  return (
    <SwitchRow
      label={t.upkeep.notify}
      hint={t.upkeep.notifyHints[isSupported && permission === 'denied' ? 'denied' : state]}
      isOn={notifiesOfItems && permission === 'granted'}
      disabled={!isSupported}
      onTurn={(isOn) => attempt(turn(isOn))}
    />
  );
}
