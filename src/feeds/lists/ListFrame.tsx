import { CloudOff, Plus, RefreshCw, TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Cell, useCell } from '../../ui/cell';
import { formatDate } from '../../ui/dates';
import { isOnline } from '../../ui/environment';
import { IconButton } from '../../ui/Icon';
import { MenuButton, type MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { Notice } from '../../ui/Notice';
import { MainAction, PaneHeader, useDocumentTitle } from '../../ui/Pane';
import { ProgressNotice } from '../../ui/ProgressNotice';
import { showAddFeed } from '../subscriptions/AddFeedDialog';
import type { ListDownload } from './use-download';
import './lists.css';

/** How the list on screen refreshes itself, for the keyboard shortcut. */
export const refreshRequest = new Cell<(() => void) | undefined>(undefined);

interface ListHeaderProps {
  title: string;
  parent: string;
  /** No entry is open, which would name the document itself. */
  isInFront: boolean;
  menu: () => MenuItem[];
  onRefresh: (() => void) | undefined;
  offersAdd: boolean;
}

export function ListHeader({ title, parent, isInFront, menu, onRefresh, offersAdd }: ListHeaderProps): VNode {
  useDocumentTitle(isInFront ? title : undefined);
  useLayoutEffect(() => {
    refreshRequest.value = () => onRefresh?.();
    return () => void (refreshRequest.value = undefined);
  }, [onRefresh]);
  return (
    <PaneHeader title={title} parent={parent}>
      {onRefresh && <IconButton icon={RefreshCw} label={t.feeds.refresh} onClick={onRefresh} />}
      <MenuButton label={t.common.more} items={menu} />
      {offersAdd && <MainAction icon={Plus} label={t.feeds.addFeed} run={() => showAddFeed()} />}
    </PaneHeader>
  );
}

interface DownloadNoticeProps {
  download: ListDownload;
  /** Of the stored copy, if there is one. */
  fetchedAt: number | undefined;
  /** From a fetch before this visit. */
  earlierProblem?: string;
  onRetry: () => void;
}

/** The one thing most worth saying about a list's copy. */
export function DownloadNotice({
  download,
  fetchedAt,
  earlierProblem,
  onRetry,
}: DownloadNoticeProps): VNode | null {
  const isConnected = useCell(isOnline);
  const { progress, problem = isConnected ? earlierProblem : undefined } = download;
  if (progress) {
    return (
      <div class="refreshing">
        <ProgressNotice icon={RefreshCw} label={t.lists.download} {...progress} onCancel={download.cancel} />
      </div>
    );
  }
  if (!isConnected && fetchedAt) {
    return <Notice icon={CloudOff} text={t.lists.offline(formatDate(fetchedAt, 'short'))} />;
  }
  if (!problem) return null;
  return (
    <Notice icon={TriangleAlert} isProblem text={fetchedAt ? t.lists.keptCopy(problem) : problem}>
      <button type="button" class="button" onClick={onRetry}>
        {t.common.retry}
      </button>
    </Notice>
  );
}
