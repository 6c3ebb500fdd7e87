import { Cloud, CloudAlert, CloudOff, CloudUpload, RefreshCw, type IconNode } from 'lucide';
import type { VNode } from 'preact';
import { useCell } from '../../ui/cell';
import { isOnline } from '../../ui/environment';
import { Icon } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { href } from '../../ui/navigation';
import { syncProgress, syncStatus } from '../control';
import './sync.css';

interface Summary {
  icon: IconNode;
  /** A few words. */
  label: string;
  /** The cause, and what to do, when something is wrong. */
  problem?: string;
}

export function useSyncSummary(): Summary | null {
  const status = useCell(syncStatus);
  const progress = useCell(syncProgress);
  const isConnected = useCell(isOnline);
  if (!status) return null;
  const { state, waiting } = status;
  if (progress) return { icon: RefreshCw, label: t.sync.progress(progress.done / progress.total) };
  if (state.fault === 'offline' || (!isConnected && waiting > 0))
    return { icon: CloudOff, label: t.sync.offline(waiting) };
  if (state.fault) return { icon: CloudAlert, label: t.sync.stopped, problem: t.sync.fault(state.fault) };
  if (!state.checkpoint || state.cursor < state.checkpoint.seq)
    return { icon: RefreshCw, label: t.sync.syncing };
  if (waiting > 0) return { icon: CloudUpload, label: t.sync.waiting(waiting) };
  if (state.damaged > 0)
    return { icon: CloudAlert, label: t.sync.syncedButDamaged, problem: t.sync.damaged(state.damaged) };
  return { icon: Cloud, label: t.sync.synced };
}

/** The quiet status: a line in the sidebar, or an icon in a phone's header. It leads to Settings. */
export function SyncStatusLine({ isCompact }: { isCompact: boolean }): VNode | null {
  const summary = useSyncSummary();
  if (!summary) return null;
  const { icon, label, problem } = summary;
  return (
    <a
      class={`sync-status ${isCompact ? 'icon-button' : 'hint'}`}
      data-problem={problem && ''}
      href={href('/settings')}
      title={problem ?? label}
    >
      <Icon icon={icon} />
      <span class={isCompact ? 'visually-hidden' : 'one-line'}>{label}</span>
    </a>
  );
}
