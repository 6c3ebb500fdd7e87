import { Newspaper } from 'lucide';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { readFeeds } from '../store/feeds';
import { useCell } from '../ui/cell';
import { EmptyState, Loading } from '../ui/EmptyState';
import { ListModel } from '../ui/list/list-model';
import { t } from '../ui/messages';
import { currentPath, navigate } from '../ui/navigation';
import { Panes } from '../ui/Pane';
import { useShortcuts } from '../ui/shortcuts';
import { attempt } from '../ui/toast';
import { useStored } from '../ui/use-stored';
import { refreshView } from './items/actions';
import { ItemSource } from './items/item-source';
import { ItemList } from './items/ItemList';
import { Reader } from './reader/Reader';
import { ProblemsPage } from './subscriptions/ProblemsPage';
import { SubscriptionsPage } from './subscriptions/SubscriptionsPage';
import { itemPath, listPath, viewIn } from './view';

export function FeedsScreen({ page, itemId }: { page?: string; itemId?: string }): VNode {
  const viewPath = listPath(viewIn(useCell(currentPath)));
  const source = useMemo(() => new ItemSource(viewIn(viewPath)), [viewPath]);
  const model = useMemo(() => new ListModel(source), [source]);
  const feeds = useStored(readFeeds, 'feeds');

  const move = async (step: 1 | -1): Promise<void> => {
    const id = await source.neighbourOf(itemId, step);
    if (id) navigate(itemPath(id, source.view), { replace: Boolean(itemId) });
  };
  useShortcuts({
    j: () => attempt(move(1)),
    k: () => attempt(move(-1)),
    r: () => attempt(refreshView(source)),
  });

  if (!feeds) return <Loading />;
  const pages: Record<string, VNode | undefined> = {
    subscriptions: <SubscriptionsPage hasFeeds={feeds.some((feed) => feed.subscribed)} />,
    problems: <ProblemsPage feeds={feeds} />,
  };
  const hasOwnPage = page !== undefined && Object.hasOwn(pages, page);
  return (
    <Panes
      list={
        hasOwnPage ? pages[page] : <ItemList model={model} source={source} feeds={feeds} openId={itemId} />
      }
      detail={
        itemId && <Reader id={itemId} source={source} feeds={feeds} onMove={(step) => attempt(move(step))} />
      }
      placeholder={<EmptyState icon={Newspaper} title={t.feeds.noneOpenTitle} text={t.feeds.noneOpenText} />}
    />
  );
}
