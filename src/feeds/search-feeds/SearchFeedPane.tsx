import { Rss, Search, SearchX } from 'lucide';
import type { VNode } from 'preact';
import { useCallback, useState } from 'preact/hooks';
import { searchAddress } from '../../formats/list/search-address';
import { changeSubscriptions, type Feed } from '../../store/feeds';
import { EmptyState, Loading } from '../../ui/EmptyState';
import { TextButton } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { navigate } from '../../ui/navigation';
import { showToast } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import type { JobContext } from '../../workers/calls';
import { inBackground } from '../../workers/client';
import { Entries } from '../lists/Entries';
import { DownloadNotice, ListHeader } from '../lists/ListFrame';
import type { ListPaneProps } from '../lists/ListPane';
import { readMarkedList } from '../lists/shown-list';
import { useDownload } from '../lists/use-download';
import { feedMenu } from '../subscriptions/menus';
import { listPath } from '../view';
import './search-feeds.css';

/** The search becomes an ordinary feed, whose new results are unread. Resolves with what went wrong, in words. */
async function subscribeTo(feed: Feed, terms: string, context: JobContext): Promise<string | null> {
  const outcome = await inBackground('subscribe', searchAddress(feed.url, terms), context);
  if (outcome.kind === 'failed') return t.feeds.problem(outcome.problem);
  if (outcome.kind === 'choose') {
    return t.feeds.problem({ kind: 'format', format: { code: 'not-a-feed', found: 'web-page' } });
  }
  if (outcome.kind === 'already-subscribed') showToast(t.feeds.alreadySubscribed(outcome.title));
  else
    await changeSubscriptions([
      [outcome.feedId, { customTitle: `${terms} · ${feed.title}`, folder: feed.folder }],
    ]);
  if (!context.signal.aborted) navigate(listPath({ filter: 'all', feedId: outcome.feedId }));
  return null;
}

export function SearchFeedPane({ feed, view, openId }: ListPaneProps): VNode {
  const results = useStored(
    useCallback(() => readMarkedList(feed.id, feed.id), [feed.id]),
    'items',
    'noteFacts',
  );
  const download = useDownload();
  const [typed, setTyped] = useState<string>();
  const lastTerms = results?.terms ?? '';
  const text = typed ?? lastTerms;
  const search = (terms: string): void =>
    download.start(async (context) => {
      const problem = await inBackground('searchFeed', { feedId: feed.id, terms }, context);
      return problem && t.feeds.problem(problem);
    });
  const searchTyped = (): void => {
    if (text.trim()) search(text.trim());
  };
  return (
    <>
      <ListHeader
        title={feed.title}
        parent="/feeds"
        isInFront={!openId}
        menu={() => feedMenu(feed)}
        onRefresh={results ? () => search(lastTerms) : undefined}
        offersAdd={results === null}
      />
      <form
        class="feed-search"
        role="search"
        onSubmit={(event) => {
          event.preventDefault();
          searchTyped();
        }}
      >
        <input
          class="input"
          type="search"
          dir="auto"
          enterKeyHint="search"
          aria-label={t.lists.searchLabel}
          placeholder={t.lists.searchLabel}
          value={text}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <button type="submit" class="button primary" disabled={!text.trim()}>
          {t.lists.search}
        </button>
      </form>
      <DownloadNotice download={download} fetchedAt={results?.fetchedAt} onRetry={searchTyped} />
      {results === undefined && <Loading />}
      {results === null && <EmptyState icon={Search} title={t.lists.searchTitle} text={t.lists.searchText} />}
      {results && (
        <>
          <div class="feed-search-results">
            <p class="hint" role="status">
              {t.lists.resultsFor(results.total, lastTerms)}
            </p>
            <TextButton
              icon={Rss}
              label={t.lists.subscribeToSearch}
              onClick={() => download.start((context) => subscribeTo(feed, lastTerms, context))}
            />
          </div>
          <Entries
            list={results}
            view={view}
            openId={openId}
            empty={<EmptyState icon={SearchX} title={t.lists.noResults(lastTerms)} />}
          />
        </>
      )}
    </>
  );
}
