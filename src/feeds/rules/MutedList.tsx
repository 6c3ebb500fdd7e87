import { EyeOff } from 'lucide';
import type { VNode } from 'preact';
import type { Feed } from '../../store/feeds';
import { MUTED } from '../../store/item-rows';
import { setItemState } from '../../store/items';
import type { ItemRow } from '../../store/schema';
import { formatWhen } from '../../ui/dates';
import { EmptyState } from '../../ui/EmptyState';
import { ListModel } from '../../ui/list/list-model';
import { storedList } from '../../ui/list/stored-list';
import { WindowedList } from '../../ui/list/WindowedList';
import { t } from '../../ui/messages';
import { href } from '../../ui/navigation';
import { attempt, offerUndo } from '../../ui/toast';
import { itemPath } from '../view';

const model = new ListModel(storedList('items', MUTED));

async function bringBack(id: string): Promise<void> {
  await setItemState([id], { muted: false });
  offerUndo(t.rules.broughtBack, () => setItemState([id], { muted: true }));
}

export function MutedList({ feeds }: { feeds: Feed[] }): VNode {
  const titles = new Map(feeds.map(({ id, title }) => [id, title]));
  const renderRow = (row: ItemRow): VNode => (
    <div class="row muted-row">
      <a href={href(itemPath(row.id, { filter: 'all' }))}>
        <span class="row-title two-lines" dir="auto">
          {row.title || row.summary || t.feeds.untitled}
        </span>
        <span class="hint one-line">
          <bdi>{titles.get(row.feedId)}</bdi> · {formatWhen(row.time)}
        </span>
      </a>
      <button type="button" class="button" onClick={() => attempt(bringBack(row.id))}>
        {t.rules.bringBack}
      </button>
    </div>
  );
  return (
    <WindowedList
      model={model}
      label={t.rules.tabs.muted}
      rowRem={5}
      renderRow={renderRow}
      empty={<EmptyState icon={EyeOff} {...t.rules.nothingMuted} />}
    />
  );
}
