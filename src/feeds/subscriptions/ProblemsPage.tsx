import { CheckCheck } from 'lucide';
import type { VNode } from 'preact';
import type { Feed } from '../../store/feeds';
import { useCell } from '../../ui/cell';
import { formatDate } from '../../ui/dates';
import { EmptyState } from '../../ui/EmptyState';
import { MenuButton } from '../../ui/menu';
import { t } from '../../ui/messages';
import { PaneHeader, useDocumentTitle } from '../../ui/Pane';
import { attempt } from '../../ui/toast';
import { refreshNow, refreshProgress } from '../refresh/control';
import { isResting } from '../refresh/schedule';
import { unsubscribe } from './actions';
import { byTitle } from './folders';
import { feedMenu } from './menus';
import './subscriptions.css';

function describeHistory({ status }: Feed): string {
  const { succeededAt, retryAt } = status;
  const past =
    succeededAt === null ? t.feeds.neverSucceeded : t.feeds.lastSuccess(formatDate(succeededAt, 'full'));
  const isWaiting = retryAt !== null && isResting(status, Date.now());
  return isWaiting ? `${past} ${t.feeds.waitingUntil(formatDate(retryAt, 'full'))}` : past;
}

function FailingFeed({ feed }: { feed: Feed }): VNode {
  const { problem } = feed.status;
  const isRefreshing = useCell(refreshProgress) !== null;
  return (
    <li>
      <h2 class="two-lines" dir="auto">
        {feed.title}
      </h2>
      <MenuButton label={t.common.rowMenu} items={() => feedMenu(feed)} />
      <p class="hint one-line">{feed.url}</p>
      <p class="problem">{problem && t.feeds.problem(problem)}</p>
      <p class="hint">{describeHistory(feed)}</p>
      <div class="button-row">
        <button
          type="button"
          class="button outlined"
          disabled={isRefreshing}
          onClick={() => attempt(refreshNow([feed.id]))}
        >
          {t.common.retry}
        </button>
        <button type="button" class="button" onClick={() => attempt(unsubscribe(feed))}>
          {t.feeds.unsubscribe}
        </button>
      </div>
    </li>
  );
}

export function ProblemsPage({ feeds }: { feeds: Feed[] }): VNode {
  const failing = feeds.filter((feed) => feed.subscribed && feed.status.problem).toSorted(byTitle);
  useDocumentTitle(t.feeds.problems);
  return (
    <>
      <PaneHeader title={t.feeds.problems} parent="/feeds" />
      {failing.length === 0 ? (
        <EmptyState icon={CheckCheck} title={t.feeds.noProblemsTitle} text={t.feeds.noProblemsText} />
      ) : (
        <ul class="pane-scroll failing-feeds">
          {failing.map((feed) => (
            <FailingFeed key={feed.id} feed={feed} />
          ))}
        </ul>
      )}
    </>
  );
}
