import { DatabaseBackup, HardDriveDownload, TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { onChange } from '../../store/changes';
import { useCell, type Cell } from '../../ui/cell';
import { t } from '../../ui/messages';
import { navigate } from '../../ui/navigation';
import { Notice } from '../../ui/Notice';
import { ProgressNotice } from '../../ui/ProgressNotice';
import { debounce } from '../../ui/timing';
import { attempt } from '../../ui/toast';
import { runningTransfer } from '../export/running';
import { backUp, pickAndRestore } from './actions';
import { checkForEviction, dismissEviction } from './eviction';
import { isReminderDue, putOffReminder } from './reminder';

/** So that typing causes no reads. */
const RECHECK_DELAY_MS = 1000;

type Warning = 'evicted' | 'reminder' | null;

async function findWarning(isPersistent: boolean | null): Promise<Warning> {
  if (await checkForEviction()) return 'evicted';
  return (await isReminderDue(isPersistent)) ? 'reminder' : null;
}

function useWarning(isPersistent: boolean | null): [Warning, hide: () => void] {
  const [warning, setWarning] = useState<Warning>(null);
  useEffect(() => {
    // A store that cannot be read is reported by the screen that needs it.
    const check = (mayRemind: boolean): void =>
      void findWarning(isPersistent).then(
        (found) =>
          setWarning((shown) => (found === 'reminder' && !mayRemind && shown !== found ? null : found)),
        () => {},
      );
    check(true);
    // The reminder appears at a launch or a resume, never in the middle of a sentence.
    const stops = [
      onChange(['settings', 'sync'], () => check(true)),
      onChange(
        ['notes', 'feeds', 'items'],
        debounce(() => check(false), RECHECK_DELAY_MS),
      ),
    ];
    return () => stops.forEach((stop) => stop());
  }, [isPersistent]);
  return [warning, () => setWarning(null)];
}

function Action({ label, run }: { label: string; run: () => void }): VNode {
  return (
    <button type="button" class="button" onClick={run}>
      {label}
    </button>
  );
}

/** An export's progress, or else word that the library was evicted, or else the reminder to back up. */
export function BackupNotices({ isPersistent }: { isPersistent: Cell<boolean | null> }): VNode | null {
  const running = useCell(runningTransfer);
  const [warning, hide] = useWarning(useCell(isPersistent));
  if (running)
    return (
      <ProgressNotice {...running} icon={HardDriveDownload} label={running.text} onCancel={running.cancel} />
    );
  if (warning === 'evicted') {
    const dismiss = (): void => {
      dismissEviction();
      hide();
    };
    return (
      <Notice icon={TriangleAlert} text={t.backup.evicted} isProblem>
        <Action label={t.app.dismiss} run={dismiss} />
        <Action label={t.backup.sync} run={() => navigate('/settings')} />
        <Action label={t.backup.restore} run={() => attempt(pickAndRestore())} />
      </Notice>
    );
  }
  if (warning !== 'reminder') return null;
  return (
    <Notice icon={DatabaseBackup} text={t.backup.reminder}>
      <Action label={t.app.later} run={() => attempt(putOffReminder('dismissed'))} />
      <Action label={t.backup.backUpNow} run={() => attempt(backUp())} />
    </Notice>
  );
}
