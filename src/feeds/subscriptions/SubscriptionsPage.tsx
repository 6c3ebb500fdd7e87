import { Plus } from 'lucide';
import type { VNode } from 'preact';
import { MenuButton } from '../../ui/menu';
import { t } from '../../ui/messages';
import { MainAction, PaneHeader, useDocumentTitle } from '../../ui/Pane';
import { NoItems } from '../items/NoItems';
import { showAddFeed } from './AddFeedDialog';
import { FeedTree } from './FeedTree';
import { libraryMenu } from './menus';

export function SubscriptionsPage({ hasFeeds }: { hasFeeds: boolean }): VNode {
  useDocumentTitle(t.feeds.subscriptions);
  return (
    <>
      <PaneHeader title={t.feeds.subscriptions} parent="/feeds">
        <MenuButton label={t.common.more} items={libraryMenu} />
        <MainAction icon={Plus} label={t.feeds.addFeed} run={() => showAddFeed()} />
      </PaneHeader>
      {hasFeeds ? (
        <div class="pane-scroll">
          <FeedTree />
        </div>
      ) : (
        <NoItems filter="all" hasFeeds={false} />
      )}
    </>
  );
}
