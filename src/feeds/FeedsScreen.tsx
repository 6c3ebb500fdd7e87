import { Newspaper } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { isSearchAddress } from '../formats/list/search-address';
import type { ItemRow } from '../store/schema';
import { useCell } from '../ui/cell';
import { EmptyState, Loading } from '../ui/EmptyState';
import { hasKeyboard } from '../ui/environment';
import { keepingLastModel } from '../ui/list/last-model';
import { t } from '../ui/messages';
import { currentPath, navigate } from '../ui/navigation';
import { Panes } from '../ui/Pane';
import { useShared } from '../ui/shared-read';
import { useShortcuts } from '../ui/shortcuts';
import { attempt } from '../ui/toast';
import { refreshView } from './items/actions';
import { ItemSource, type Neighbours } from './items/item-source';
import { ItemList } from './items/ItemList';
import { allFeeds } from './library';
import { isFromFile, isListLike } from './lists/kinds';
import { refreshRequest } from './lists/ListFrame';
import { ListPane } from './lists/ListPane';
import { inTurn, useItemKeys } from './reader/keys';
import { Reader } from './reader/Reader';
import { RulesPage } from './rules/RulesPage';
import { SearchFeedPane } from './search-feeds/SearchFeedPane';
import { ProblemsPage } from './subscriptions/ProblemsPage';
import { SubscriptionsPage } from './subscriptions/SubscriptionsPage';
import { itemPath, openItemId, viewIn } from './view';

const modelOf = keepingLastModel<ItemRow, ItemSource>();

export function FeedsScreen({ page, itemId }: { page?: string; itemId?: string }): VNode {
  const model = modelOf(new ItemSource(viewIn(useCell(currentPath))));
  const { source } = model;
  useLayoutEffect(() => () => source.forgetVisit(), [source]);
  const feeds = useShared(allFeeds);

  const move = (to: keyof Neighbours): void =>
    inTurn(async () => {
      const from = currentPath.value;
      const id = (await source.neighboursOf(openItemId()))[to];
      if (id && currentPath.value === from)
        navigate(itemPath(id, source.view), { replace: Boolean(openItemId()) });
    });
  useItemKeys();
  useShortcuts({
    j: () => move('next'),
    k: () => move('previous'),
    r: () => (refreshRequest.value ? refreshRequest.value() : attempt(refreshView(source))),
  });

  if (!feeds) return <Loading />;
  const pages: Record<string, VNode | undefined> = {
    subscriptions: <SubscriptionsPage hasFeeds={feeds.some((feed) => feed.subscribed)} />,
    rules: <RulesPage tab="rules" feeds={feeds} />,
    muted: <RulesPage tab="muted" feeds={feeds} />,
    problems: <ProblemsPage feeds={feeds} />,
  };
  if (page !== undefined && Object.hasOwn(pages, page))
    return <div class="pane column-pane">{pages[page]}</div>;

  const { view } = source;
  const feed = feeds.find(({ id, subscribed }) => subscribed && id === view.feedId);
  // What a file holds is not known until it has been opened on this device.
  const asList =
    feed && (isListLike(feed) || (isFromFile(feed) && !feed.status.succeededAt)) ? feed : undefined;
  const Pane = asList && isSearchAddress(asList.url) ? SearchFeedPane : ListPane;
  const items = asList ? (
    <Pane key={`${asList.id} ${view.via}`} feed={asList} view={view} openId={itemId} />
  ) : (
    <ItemList model={model} source={source} feeds={feeds} openId={itemId} />
  );
  return (
    <Panes
      list={items}
      detail={itemId && <Reader id={itemId} source={source} feeds={feeds} onMove={move} />}
      placeholder={
        <EmptyState
          icon={Newspaper}
          title={asList ? t.lists.noneOpenTitle : t.feeds.noneOpenTitle}
          text={asList ? t.lists.noneOpenText : t.feeds.noneOpenText(hasKeyboard.value)}
        />
      }
    />
  );
}
