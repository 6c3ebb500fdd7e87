import { CloudOff, FileQuestionMark, FolderOpen, List, ListFilter } from 'lucide';
import type { VNode } from 'preact';
import { useCallback, useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { MINUTE_MS } from '../../formats/durations';
import type { Feed } from '../../store/feeds';
import { setSendsLocation } from '../../store/xml-lists';
import { useCell } from '../../ui/cell';
import { isOnline, resumeCount } from '../../ui/environment';
import { EmptyState, Loading } from '../../ui/EmptyState';
import { TextButton } from '../../ui/Icon';
import { PullToRefresh } from '../../ui/list/PullToRefresh';
import { t } from '../../ui/messages';
import { navigate } from '../../ui/navigation';
import { PaneHeader } from '../../ui/Pane';
import { preferences } from '../../ui/preferences';
import { SwitchRow } from '../../ui/SettingRow';
import { attempt } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import { inBackground } from '../../workers/client';
import { feedMenu } from '../subscriptions/menus';
import { listPath, type View } from '../view';
import { listMenu, loadList } from './actions';
import { Entries } from './Entries';
import { choiceKey, isFromFile } from './kinds';
import { DownloadNotice, ListHeader } from './ListFrame';
import { pickNewerFile } from './pick-file';
import { readShownList, readSubListLink, type ShownList, type SubListLink } from './shown-list';
import { useDownload } from './use-download';

export interface ListPaneProps {
  feed: Feed;
  view: View;
  openId: string | undefined;
}

function Filters({ list, view }: { list: ShownList; view: View }): VNode | null {
  if (!view.only && list.filters.every(({ count }) => count === list.total)) return null;
  const filters = [{ key: undefined, name: t.lists.everything, count: list.total }, ...list.filters];
  return (
    <div class="tabs entry-filters" role="group" aria-label={t.lists.filter}>
      {filters.map(({ key, name, count }) => (
        <button
          key={key ?? ''}
          type="button"
          aria-pressed={key === view.only}
          onClick={() => navigate(listPath({ ...view, only: key }), { replace: true })}
        >
          <bdi>{name}</bdi> <span class="count">{count.toLocaleString()}</span>
        </button>
      ))}
    </div>
  );
}

function NotStored({ feedId, isFile }: { feedId: string; isFile: boolean }): VNode {
  if (!isFile)
    return <EmptyState icon={CloudOff} title={t.lists.notStoredTitle} text={t.lists.notStoredText} />;
  return (
    <EmptyState icon={FolderOpen} title={t.lists.fileElsewhereTitle} text={t.lists.fileElsewhereText}>
      <TextButton icon={FolderOpen} label={t.lists.openFile} onClick={() => attempt(pickNewerFile(feedId))} />
    </EmptyState>
  );
}

/** The schedule covers only a subscription's own list, so a sub-list of records is refreshed when it is shown. */
function isOutdated({ kind, fetchedAt }: ShownList): boolean {
  const interval = preferences.value.refreshMinutes * MINUTE_MS;
  return kind === 'record-list' && interval > 0 && Math.abs(Date.now() - fetchedAt) >= interval;
}

function OpenList({
  feed,
  view,
  openId,
  link,
  list,
}: ListPaneProps & { link: SubListLink; list: ShownList | null }): VNode {
  const download = useDownload();
  const isFile = isFromFile(link);
  const isConnected = useCell(isOnline);
  const load = (): void => download.start((context) => loadList(feed.id, link, context));
  const loadIfWanted = (): void => {
    const isWanted = !list || (isConnected && (list.reload || (link.listId !== feed.id && isOutdated(list))));
    if (isWanted && !isFile) load();
  };
  // Once for each showing, and again when the network returns.
  // oxlint-disable-next-line react/exhaustive-deps
  useEffect(loadIfWanted, [isConnected]);
  // Coming back to the app shows the list anew, but must not cancel a download that is under way.
  useLayoutEffect(() => (download.progress ? undefined : resumeCount.subscribe(loadIfWanted)));
  const isReadOtherwise = list?.kind === 'record-list' && list.readWith !== choiceKey(feed);
  useEffect(() => {
    if (isReadOtherwise) attempt(inBackground('applyFieldChoice', link.listId));
  }, [isReadOtherwise, link.listId]);

  const turnLocation = (isOn: boolean): void =>
    download.start(async (context) => {
      await setSendsLocation(link.listId, isOn);
      return loadList(feed.id, link, context);
    });
  const earlier = link.listId === feed.id && feed.status.problem;
  const empty = view.only ? (
    <EmptyState icon={ListFilter} title={t.lists.noMatchTitle} />
  ) : (
    <EmptyState icon={List} title={t.lists.emptyTitle} text={t.lists.emptyText} />
  );
  return (
    <>
      <ListHeader
        title={link.title}
        parent={view.via ? listPath({ filter: 'all', feedId: feed.id }) : '/feeds'}
        isInFront={!openId}
        menu={() => [...(list ? listMenu(feed, list, link.title, download) : []), ...feedMenu(feed)]}
        onRefresh={isFile ? undefined : load}
        offersAdd
      />
      {list?.locate && !isFile && (
        <div class="setting-rows list-switch">
          <SwitchRow
            label={t.lists.locate}
            hint={t.lists.locateHint(new URL(link.url).host)}
            isOn={list.sendsLocation}
            onTurn={turnLocation}
          />
        </div>
      )}
      {list && <Filters list={list} view={view} />}
      {!isFile && (
        <DownloadNotice
          download={download}
          fetchedAt={list?.fetchedAt}
          earlierProblem={earlier ? t.feeds.problem(earlier) : undefined}
          onRetry={load}
        />
      )}
      {list ? (
        <PullToRefresh onPull={isFile ? undefined : load}>
          <Entries list={list} view={view} openId={openId} empty={empty} />
        </PullToRefresh>
      ) : (
        !download.progress && <NotStored feedId={feed.id} isFile={isFile} />
      )}
    </>
  );
}

/** An item list, a record list or a sub-list. Give it a `key` that changes with the list. */
export function ListPane(props: ListPaneProps): VNode {
  const { feed, view } = props;
  const read = useStored(
    useCallback(
      () => Promise.all([view.via ? readSubListLink(view.via) : null, readShownList(view)]),
      [view],
    ),
    'items',
    'feeds',
    'noteFacts',
  );
  // What is shown stays while another filter is read.
  const shown = useRef(read);
  if (read) shown.current = read;
  if (!shown.current) return <Loading />;
  const [subLink, list] = shown.current;
  const link = view.via ? subLink : { listId: feed.id, url: feed.url, title: feed.title };
  if (link) return <OpenList {...props} link={link} list={list} />;
  return (
    <>
      <PaneHeader title={feed.title} parent={listPath({ filter: 'all', feedId: feed.id })} />
      <EmptyState icon={FileQuestionMark} title={t.lists.goneTitle} text={t.lists.goneText} />
    </>
  );
}
