import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useCell } from '../../ui/cell';
import { isOnline } from '../../ui/environment';
import { t } from '../../ui/messages';
import { ReportGroup } from '../../ui/ReportGroup';
import { attempt } from '../../ui/toast';
import { cancelRefresh } from '../refresh/control';
import { setSubscribed } from '../subscriptions/actions';
import type { ImportOutcome, OpmlReport } from './transfer';

function Group({ name, entries }: { name: string; entries: { title: string }[] }): VNode {
  return (
    <ReportGroup name={name} entries={entries}>
      {({ title }) => title || t.feeds.untitled}
    </ReportGroup>
  );
}

function Report({ added, skipped, warnings }: OpmlReport): VNode {
  const [isUndone, setUndone] = useState(false);
  const isConnected = useCell(isOnline);
  const undo = async (): Promise<void> => {
    cancelRefresh({ onlyAutomatic: true });
    const ids = added.map(({ id }) => id);
    await setSubscribed(ids, false);
    setUndone(true);
  };
  const hints = [
    added.length + skipped.length === 0 && t.opml.empty,
    warnings.includes('cut-off') && t.opml.cutOff,
    added.length > 0 && !isConnected && t.opml.offline,
  ].filter(Boolean);
  return (
    <div class="import-report">
      <header>
        <p role="status">
          {isUndone ? t.opml.undone(added.length) : t.opml.summary(added.length, skipped.length)}
        </p>
        {added.length > 0 && !isUndone && (
          <button type="button" class="button outlined" onClick={() => attempt(undo())}>
            {t.common.undo}
          </button>
        )}
      </header>
      {!isUndone && (
        <>
          {hints.length > 0 && <p class="hint">{hints.join(' ')}</p>}
          <Group name={t.opml.added} entries={added} />
          {Object.entries(t.opml.reasons).map(([reason, name]) => (
            <Group key={reason} name={name} entries={skipped.filter((entry) => entry.reason === reason)} />
          ))}
        </>
      )}
    </div>
  );
}

/** What an import added, and what it skipped and why. */
export function ImportReport({ outcome }: { outcome: ImportOutcome }): VNode {
  if (!('problem' in outcome)) return <Report {...outcome} />;
  return (
    <p class="problem" role="alert">
      {t.feeds.problem({ kind: 'format', format: outcome.problem })}
    </p>
  );
}
