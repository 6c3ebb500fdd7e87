import { ArrowDownToLine, LockOpen } from 'lucide';
import type { ComponentChild, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { SaveFailureNotice } from '../notes/SaveFailureNotice';
import { Cell, useCell } from '../ui/cell';
import { t } from '../ui/messages';
import { Notice } from '../ui/Notice';
import { attempt } from '../ui/toast';
import { hasUpdate, takeUpdate } from './updates';

/** Notices whose code loads after the first screen is up. */
export const laterNotices = new Cell<ComponentChild>(null);

export function AppNotices(): VNode {
  const offersUpdate = useCell(hasUpdate);
  const [warnsOfHttp, setWarnsOfHttp] = useState(!isSecureContext);
  return (
    <div class="app-notices">
      <SaveFailureNotice />
      {useCell(laterNotices)}
      {offersUpdate && (
        <Notice icon={ArrowDownToLine} text={t.app.updateReady}>
          <button type="button" class="button" onClick={() => (hasUpdate.value = false)}>
            {t.app.later}
          </button>
          <button type="button" class="button" onClick={() => attempt(takeUpdate())}>
            {t.app.update}
          </button>
        </Notice>
      )}
      {warnsOfHttp && (
        <Notice icon={LockOpen} text={t.app.insecure}>
          <button type="button" class="button" onClick={() => setWarnsOfHttp(false)}>
            {t.app.dismiss}
          </button>
        </Notice>
      )}
    </div>
  );
}
