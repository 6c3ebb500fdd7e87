import { CheckCheck } from 'lucide';
import type { VNode } from 'preact';
import type { Feed } from '../../store/feeds';
import { formatDate } from '../../ui/dates';
import { EmptyState } from '../../ui/EmptyState';
import { t } from '../../ui/messages';
import { PaneHeader, useDocumentTitle } from '../../ui/Pane';
import { attempt } from '../../ui/toast';
import { refreshNow } from '../refresh/control';
import { unsubscribe } from './menus';
import './subscriptions.css';

function FailingFeed({ feed }: { feed: Feed }): VNode {
  const { problem, succeededAt, retryAt } = feed.status;
  return (
    <li>
      <h2 class="one-line" dir="auto">
        {feed.title}
      </h2>
      <p class="hint one-line">{feed.url}</p>
      <p class="problem">{problem && t.feeds.problem(problem)}</p>
      <p class="hint">
        {succeededAt === null ? t.feeds.neverSucceeded : t.feeds.lastSuccess(formatDate(succeededAt, 'full'))}{' '}
        {retryAt !== null && t.feeds.waitingUntil(formatDate(retryAt, 'full'))}
      </p>
      <div class="button-row">
        <button type="button" class="button outlined" onClick={() => attempt(refreshNow([feed.id]))}>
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
  const failing = feeds.filter((feed) => feed.subscribed && feed.status.problem);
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
