import { BookOpenText, CloudOff, RefreshCw, Rss, TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import { useCallback, useLayoutEffect } from 'preact/hooks';
import { setFullTextAside, storeFullText } from '../../store/full-texts';
import { SAVED } from '../../store/item-rows';
import { readMiss } from '../../store/misses';
import type { FullText } from '../../store/offline-schema';
import type { ItemRow } from '../../store/schema';
import { useCell } from '../../ui/cell';
import { isOnline } from '../../ui/environment';
import { TextButton } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { Notice } from '../../ui/Notice';
import { ProgressNotice } from '../../ui/ProgressNotice';
import { attempt, offerUndo } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import type { PageRequest } from './fetch-pages';
import { pageRequests, requestPage, type RequestState } from './requests';

function RequestNotice({ state, onRetry }: { state: RequestState; onRetry: () => void }): VNode {
  const text = t.reading.fetchingPage;
  if ('progress' in state)
    return (
      <ProgressNotice
        icon={BookOpenText}
        text={text}
        label={text}
        {...state.progress}
        onCancel={state.cancel}
      />
    );
  return (
    <Notice icon={TriangleAlert} isProblem text={t.reading.pageFailed(state.error)}>
      <button type="button" class="button" onClick={onRetry}>
        {t.common.retry}
      </button>
    </Notice>
  );
}

interface MissingProps extends PageRequest {
  /** The text is meant to be there, so it is fetched without being asked for. */
  isExpected: boolean;
}

function MissingText({ id, url, isExpected }: MissingProps): VNode {
  const asked = useCell(pageRequests).get(id);
  const isConnected = useCell(isOnline);
  const miss = useStored(
    useCallback(() => readMiss('page', url), [url]),
    'fullTexts',
  );
  const startsItself = isExpected && isConnected && miss === null;
  useLayoutEffect(() => {
    if (startsItself) requestPage({ id, url });
  }, [startsItself, id, url]);

  const isFetching = asked && 'progress' in asked;
  if (isExpected && !isConnected && !isFetching) return <Notice icon={CloudOff} text={t.reading.pageWaits} />;
  const state = asked ?? (isExpected && miss && { error: t.feeds.problem(miss.problem) });
  const request = (): void => requestPage({ id, url });
  if (state) return <RequestNotice state={state} onRetry={request} />;
  return <TextButton icon={BookOpenText} label={t.reading.getFullText} onClick={request} />;
}

function StoredText({ row, fullText }: { row: ItemRow; fullText: FullText }): VNode {
  const { id, link, title, summary, author, thumbnail, published } = row;
  const state = useCell(pageRequests).get(id);
  const { isSetAside } = fullText;
  // The page may have shrunk to a teaser since it was stored.
  const restore = (): Promise<void> =>
    storeFullText(fullText, { link, title, summary, author, thumbnail, published });
  const fetchAgain = (): void => {
    if (link) requestPage({ id, url: link }, () => offerUndo(t.reading.fetchedAgain, restore));
  };
  return (
    <>
      <div class="article-actions">
        {row.feedId !== SAVED && (
          <TextButton
            icon={isSetAside ? BookOpenText : Rss}
            label={isSetAside ? t.reading.showFullText : t.reading.showFeedText}
            onClick={() => attempt(setFullTextAside(fullText, !isSetAside))}
          />
        )}
        {link && !isSetAside && (
          <TextButton icon={RefreshCw} label={t.reading.fetchAgain} onClick={fetchAgain} />
        )}
      </div>
      {state && <RequestNotice state={state} onRetry={fetchAgain} />}
    </>
  );
}

interface FullTextControlProps {
  row: ItemRow;
  fullText: FullText | null;
  /** The item's feed always wants its full text. */
  isAlways: boolean;
}

/** Fetches an item's full text, and switches between that and the feed's. */
export function FullTextControl({ row, fullText, isAlways }: FullTextControlProps): VNode | null {
  if (fullText) return <StoredText row={row} fullText={fullText} />;
  const isExpected = isAlways || row.feedId === SAVED;
  return row.link ? <MissingText id={row.id} url={row.link} isExpected={isExpected} /> : null;
}
