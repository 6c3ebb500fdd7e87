import {
  ArrowDownToLine,
  History,
  Pencil,
  Quote,
  RefreshCw,
  Rss,
  SquarePen,
  Trash2,
  type IconNode,
} from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { ACTIVITY_LIST } from '../../store/activity';
import type { Activity, ActivityKind } from '../../store/note-schema';
import { formatDate } from '../../ui/dates';
import { EmptyState } from '../../ui/EmptyState';
import { Icon } from '../../ui/Icon';
import { ListModel } from '../../ui/list/list-model';
import { storedList } from '../../ui/list/stored-list';
import { WindowedList } from '../../ui/list/WindowedList';
import { t } from '../../ui/messages';
import { href } from '../../ui/navigation';
import { PaneHeader, useDocumentTitle } from '../../ui/Pane';
import './history.css';

const ICONS: Record<ActivityKind, IconNode> = {
  made: SquarePen,
  edited: Pencil,
  deleted: Trash2,
  clipped: Quote,
  refreshed: Rss,
  imported: ArrowDownToLine,
  synced: RefreshCw,
};

function Entry({ entry: { kind, title, count = 0, path, time } }: { entry: Activity }): VNode {
  return (
    <a class="activity" href={path ? href(path) : undefined}>
      <Icon icon={ICONS[kind]} />
      <span>
        <bdi class="row-title one-line">{title || t.history.untitled(kind, count)}</bdi>
        <span class="hint one-line">
          {t.history.kinds[kind]} ·{' '}
          <time dateTime={new Date(time).toISOString()}>{formatDate(time, 'short')}</time>
        </span>
      </span>
    </a>
  );
}

export function ActivityScreen(): VNode {
  const [model] = useState(() => new ListModel(storedList('activity', ACTIVITY_LIST)));
  useDocumentTitle(t.history.activity);
  return (
    <div class="pane column-pane">
      <PaneHeader title={t.history.activity} parent="/notes" />
      <WindowedList
        model={model}
        label={t.history.activity}
        rowRem={4}
        renderRow={(entry) => <Entry entry={entry} />}
        empty={
          <EmptyState icon={History} title={t.history.noActivityTitle} text={t.history.noActivityText} />
        }
      />
    </div>
  );
}
