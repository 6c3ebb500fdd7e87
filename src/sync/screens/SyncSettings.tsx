import { CloudOff, KeyRound, Link, RefreshCw, Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SyncState } from '../../store/sync-schema';
import { replaceSyncState } from '../../store/sync-state';
import { useCell } from '../../ui/cell';
import { Dialog } from '../../ui/Dialog';
import { MenuButton, type MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { href, navigate } from '../../ui/navigation';
import { closeOverlay, showOverlay } from '../../ui/overlay';
import { preferences } from '../../ui/preferences';
import { SettingGroup, SettingRow } from '../../ui/SettingRow';
import { attempt, offerUndo, showToast } from '../../ui/toast';
import { commandSync, syncStatus } from '../control';
import { pairingLink } from '../pairing';
import { PairingCard } from './PairingCard';
import { useSyncSummary } from './SyncStatusLine';
import { useSyncCommand } from './use-command';

function Problem({ text }: { text: string | undefined }): VNode | null {
  return text ? (
    <p class="sync-problem problem" role="alert">
      {text}
    </p>
  ) : null;
}

/** These two cannot be undone, so they ask first. */
function Confirmation({
  name,
  onDone,
}: {
  name: 'changeKey' | 'deleteServerCopy';
  onDone?: () => void;
}): VNode {
  const { isBusy, error, run } = useSyncCommand();
  const { title, text, done } = t.sync.confirmations[name];
  const finish = (): void => {
    closeOverlay();
    showToast(done);
    onDone?.();
  };
  return (
    <Dialog
      title={title}
      submit={{ label: t.sync[name], disabled: isBusy, run: () => run({ name }, finish) }}
    >
      <p>{text}</p>
      <Problem text={error} />
    </Dialog>
  );
}

async function leave(state: SyncState): Promise<void> {
  await replaceSyncState(null);
  offerUndo(t.sync.left, () => replaceSyncState(state));
}

function WhileOn({
  state,
  showsLink,
  onShowLink,
}: {
  state: SyncState;
  showsLink: boolean;
  onShowLink: (shows: boolean) => void;
}): VNode {
  const summary = useSyncSummary();
  const { accessCode } = useCell(preferences);
  const isClosed = state.fault === 'vault-closed';
  const menu = (): MenuItem[] => [
    {
      label: t.sync.resend,
      icon: RefreshCw,
      disabled: isClosed,
      run: () => attempt(commandSync({ name: 'startOver' })),
    },
    { label: t.sync.useAnotherLink, icon: Link, run: () => navigate('/join') },
    {
      label: t.sync.changeKey,
      icon: KeyRound,
      disabled: isClosed,
      run: () => showOverlay(<Confirmation name="changeKey" onDone={() => onShowLink(true)} />),
    },
    { label: t.sync.leave, icon: CloudOff, run: () => attempt(leave(state)) },
    {
      label: t.sync.deleteServerCopy,
      icon: Trash2,
      danger: true,
      disabled: isClosed,
      run: () => showOverlay(<Confirmation name="deleteServerCopy" />),
    },
  ];
  return (
    <>
      <SettingRow label={summary?.label ?? ''} hint={t.sync.onHint}>
        <MenuButton label={t.sync.options} items={menu} />
      </SettingRow>
      <Problem text={summary?.problem} />
      {!isClosed && (
        <SettingRow label={t.sync.addDevice}>
          <button
            type="button"
            class="button outlined"
            aria-expanded={showsLink}
            onClick={() => onShowLink(!showsLink)}
          >
            {showsLink ? t.sync.hideLink : t.sync.showLink}
          </button>
        </SettingRow>
      )}
      {!isClosed && showsLink && <PairingCard link={pairingLink(state.secret, accessCode)} />}
    </>
  );
}

function WhileOff({ onStart }: { onStart: () => void }): VNode {
  const { isBusy, error, run } = useSyncCommand();
  const turnOn = (): void => {
    onStart();
    run({ name: 'turnOn' });
  };
  return (
    <>
      <SettingRow label={t.sync.offLabel} hint={t.sync.offHint}>
        <button type="button" class="button primary" disabled={isBusy} onClick={turnOn}>
          {t.sync.turnOn}
        </button>
      </SettingRow>
      <Problem text={error} />
      <SettingRow label={t.sync.haveLink}>
        <a class="button outlined" href={href('/join')}>
          {t.sync.enterLink}
        </a>
      </SettingRow>
    </>
  );
}

export function SyncSettings(): VNode {
  const status = useCell(syncStatus);
  // The link is the key, so it is on screen only when it has just been made or asked for.
  const [showsLink, setShowsLink] = useState(false);
  return (
    <SettingGroup title={t.sync.name}>
      {status === undefined && <SettingRow label={t.common.loading} />}
      {status === null && <WhileOff onStart={() => setShowsLink(true)} />}
      {status && <WhileOn state={status.state} showsLink={showsLink} onShowLink={setShowsLink} />}
    </SettingGroup>
  );
}
