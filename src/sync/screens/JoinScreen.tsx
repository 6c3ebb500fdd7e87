import { MonitorSmartphone } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useCell } from '../../ui/cell';
import { EmptyState } from '../../ui/EmptyState';
import { t } from '../../ui/messages';
import { navigate } from '../../ui/navigation';
import { PaneHeader, useDocumentTitle } from '../../ui/Pane';
import { setPreference } from '../../ui/preferences';
import { TextField } from '../../ui/TextField';
import { syncStatus } from '../control';
import { accessCodeIn, invitation, secretIn } from '../pairing';
import { useSyncCommand } from './use-command';
import './sync.css';

export function JoinScreen(): VNode {
  const invited = useCell(invitation);
  const current = useCell(syncStatus)?.state.secret;
  const [typed, setTyped] = useState('');
  const [isMistyped, setMistyped] = useState(false);
  const { isBusy, error, run } = useSyncCommand();
  const secret = invited ?? secretIn(typed);
  const problem = isMistyped ? t.sync.notALink : error;
  useDocumentTitle(t.sync.name);

  const finish = (): void => {
    const accessCode = accessCodeIn(typed);
    if (accessCode) setPreference('accessCode', accessCode);
    invitation.value = null;
    navigate('/notes', { replace: true });
  };
  return (
    <div class="pane">
      <PaneHeader title={t.sync.name} parent="/notes" />
      <form
        class="pane-scroll join"
        onSubmit={(event) => {
          event.preventDefault();
          setMistyped(!secret);
          if (secret) run({ name: 'join', secret }, finish);
        }}
      >
        <EmptyState
          icon={MonitorSmartphone}
          title={t.sync.joinTitle}
          text={current && current !== secret ? t.sync.joinReplaces : t.sync.joinText}
        >
          {!invited && (
            <TextField
              label={t.sync.pairingLink}
              value={typed}
              onValue={setTyped}
              inputMode="url"
              autocapitalize="none"
              spellcheck={false}
            />
          )}
          {problem && (
            <p class="problem" role="alert">
              {problem}
            </p>
          )}
          <button type="submit" class="button primary" disabled={isBusy}>
            {t.sync.join}
          </button>
        </EmptyState>
      </form>
    </div>
  );
}
