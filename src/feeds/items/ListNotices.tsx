import { CloudOff, RefreshCw, TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import type { Feed } from '../../store/feeds';
import { useCell } from '../../ui/cell';
import { isOnline } from '../../ui/environment';
import { t } from '../../ui/messages';
import { href } from '../../ui/navigation';
import { Notice } from '../../ui/Notice';
import { ProgressNotice } from '../../ui/ProgressNotice';
import { attempt } from '../../ui/toast';
import { cancelRefresh, refreshNow, refreshProgress } from '../refresh/control';

function ProblemNotice({ feeds }: { feeds: Feed[] }): VNode | null {
  const failing = feeds.filter(({ status }) => status.problem);
  const [only] = feeds.length === 1 ? feeds : [];
  if (only?.status.problem) {
    return (
      <Notice icon={TriangleAlert} isProblem text={t.feeds.problem(only.status.problem)}>
        <button type="button" class="button" onClick={() => attempt(refreshNow([only.id]))}>
          {t.common.retry}
        </button>
      </Notice>
    );
  }
  if (only?.status.warnings.includes('cut-off')) return <Notice icon={TriangleAlert} text={t.feeds.cutOff} />;
  if (failing.length === 0) return null;
  return (
    <Notice icon={TriangleAlert} text={t.feeds.failingCount(failing.length)}>
      <a class="button" href={href('/feeds/problems')}>
        {t.feeds.seeWhy}
      </a>
    </Notice>
  );
}

/** The one thing most worth saying about the feeds in view. */
export function ListNotices({ feeds }: { feeds: Feed[] }): VNode | null {
  const progress = useCell(refreshProgress);
  const isConnected = useCell(isOnline);
  if (progress) {
    return (
      <div class="refreshing">
        <ProgressNotice
          icon={RefreshCw}
          label={t.feeds.refreshProgress}
          text={t.feeds.refreshing(progress.done, progress.total)}
          {...progress}
          onCancel={() => cancelRefresh()}
        />
      </div>
    );
  }
  return isConnected ? <ProblemNotice feeds={feeds} /> : <Notice icon={CloudOff} text={t.feeds.offline} />;
}
