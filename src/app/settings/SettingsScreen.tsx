import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { version } from '../../../package.json';
import { FeedSettings } from '../../feeds/FeedSettings';
import { writeSetting } from '../../store/settings';
import { SyncSettings } from '../../sync/screens/SyncSettings';
import { AppearanceRows } from '../../ui/AppearanceRows';
import { useCell } from '../../ui/cell';
import { hasTwoPanes } from '../../ui/environment';
import { t } from '../../ui/messages';
import { href } from '../../ui/navigation';
import { PaneHeader, useDocumentTitle } from '../../ui/Pane';
import { useRememberedScroll } from '../../ui/positions';
import { preferences, setPreference } from '../../ui/preferences';
import { ChoiceRow, SettingGroup, SettingRow } from '../../ui/SettingRow';
import { attempt } from '../../ui/toast';
import { install, installPrompt } from '../install';
import { offlineState, reloadOnceSaved } from '../updates';
import { showShortcuts } from './ShortcutsDialog';
import { StorageSettings } from './StorageSettings';
import { TransferSettings } from './TransferSettings';

function ServerSettings(): VNode {
  const { accessCode } = useCell(preferences);
  return (
    <SettingGroup title={t.app.server}>
      <SettingRow label={t.app.accessCode} hint={t.app.accessCodeHint} controlId="access-code">
        <input
          id="access-code"
          class="input"
          type="text"
          autocomplete="off"
          autocapitalize="none"
          spellcheck={false}
          defaultValue={accessCode ?? ''}
          onInput={(event) => setPreference('accessCode', event.currentTarget.value.trim() || null)}
        />
      </SettingRow>
    </SettingGroup>
  );
}

function LanguageRow(): VNode {
  return (
    <ChoiceRow
      label={t.app.language}
      value={useCell(preferences).language}
      choices={['system', 'en', 'ja'] as const}
      nameOf={(choice) => t.app.languages[choice]}
      onChoose={(choice) => attempt(writeSetting('language', choice).then(reloadOnceSaved))}
    />
  );
}

function About(): VNode {
  const canInstall = useCell(installPrompt) !== null;
  const offlineHint = {
    ready: t.app.offlineReady,
    pending: t.app.offlinePending,
    unavailable: t.app.offlineUnavailable,
  }[useCell(offlineState)];
  return (
    <SettingGroup title={t.app.about}>
      {canInstall && (
        <SettingRow label={t.app.installLabel} hint={t.app.installHint}>
          <button type="button" class="button primary" onClick={() => attempt(install())}>
            {t.app.install}
          </button>
        </SettingRow>
      )}
      <SettingRow label={t.app.offline} hint={offlineHint} />
      <SettingRow label={t.app.shortcuts}>
        <button type="button" class="button outlined" onClick={showShortcuts}>
          {t.app.showShortcuts}
        </button>
      </SettingRow>
      <SettingRow label={t.app.repairLabel} hint={t.app.repairHint}>
        <a class="button outlined" href={href('/repair.html')} data-native>
          {t.app.repair}
        </a>
      </SettingRow>
      <SettingRow label={t.app.version}>
        <span>{version}</span>
      </SettingRow>
    </SettingGroup>
  );
}

export function SettingsScreen(): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  useRememberedScroll(scroller, 'settings');
  useDocumentTitle(t.app.settings);
  return (
    <div class="pane">
      <PaneHeader title={t.app.settings} parent={useCell(hasTwoPanes) ? undefined : '/notes'} />
      <div ref={scroller} class="pane-scroll">
        <div class="page">
          <SyncSettings />
          <SettingGroup title={t.app.appearance}>
            <AppearanceRows />
            <LanguageRow />
          </SettingGroup>
          <FeedSettings />
          <TransferSettings />
          <StorageSettings />
          <ServerSettings />
          <About />
        </div>
      </div>
    </div>
  );
}
