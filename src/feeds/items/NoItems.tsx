import { Bookmark, CheckCheck, Inbox, Rss, Star } from 'lucide';
import type { VNode } from 'preact';
import { EmptyState } from '../../ui/EmptyState';
import { t } from '../../ui/messages';
import { attempt, showToast } from '../../ui/toast';
import { appUrl } from '../../workers/app-url';
import { inBackground } from '../../workers/client';
import { pickAndImport } from '../opml/actions';
import type { Filter } from '../view';

async function subscribeToGuide(): Promise<void> {
  const outcome = await inBackground('subscribe', appUrl('guide/feed.xml'));
  if (outcome.kind === 'failed') showToast(t.feeds.problem(outcome.problem));
}

export function NoItems({ filter, hasFeeds }: { filter: Filter; hasFeeds: boolean }): VNode {
  if (hasFeeds || filter === 'saved') {
    const icon = { all: Inbox, unread: CheckCheck, starred: Star, saved: Bookmark }[filter];
    return <EmptyState icon={icon} {...t.feeds.empty[filter]} />;
  }
  return (
    <EmptyState icon={Rss} title={t.feeds.noFeedsTitle} text={t.feeds.noFeedsText}>
      <button type="button" class="button outlined" onClick={() => attempt(pickAndImport())}>
        {t.opml.import}
      </button>
      <button type="button" class="button outlined" onClick={() => attempt(subscribeToGuide())}>
        {t.feeds.tryGuide}
      </button>
    </EmptyState>
  );
}
