import { BookOpenText, CloudOff, Rss, TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import { useCallback, useLayoutEffect } from 'preact/hooks';
import { setFullTextAside } from '../../store/full-texts';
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
import { attempt } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import { pageRequests, requestPage } from './requests';

interface MissingProps {
  id: string;
  url: string;
  /** The text is meant to be there, so it is fetched without being asked for. */
  isExpected: boolean;
}

function MissingText({ id, url, isExpected }: MissingProps): VNode | null {
  const state = useCell(pageRequests).get(id);
  const isConnected = useCell(isOnline);
  const miss = useStored(
    useCallback(() => readMiss('page', url), [url]),
    'fullTexts',
  );
  const startsItself = isExpected && isConnected && miss === null;
  useLayoutEffect(() => {
    if (startsItself) requestPage({ id, url });
  }, [startsItself, id, url]);

  if (state && 'progress' in state) {
    const text = t.reading.fetchingPage;
    return (
      <ProgressNotice
        icon={BookOpenText}
        text={text}
        label={text}
        {...state.progress}
        onCancel={state.cancel}
      />
    );
  }
  if (isExpected && !isConnected) return <Notice icon={CloudOff} text={t.reading.pageWaits} />;
  const error = state?.error ?? (isExpected && miss && t.feeds.problem(miss.problem));
  const request = (): void => requestPage({ id, url });
  if (!error) return <TextButton icon={BookOpenText} label={t.reading.getFullText} onClick={request} />;
  return (
    <Notice icon={TriangleAlert} isProblem text={t.reading.pageFailed(error)}>
      <button type="button" class="button" onClick={request}>
        {t.common.retry}
      </button>
    </Notice>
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
  const isSaved = row.feedId === SAVED;
  if (!fullText)
    return row.link ? <MissingText id={row.id} url={row.link} isExpected={isSaved || isAlways} /> : null;
  if (isSaved) return null;
  const { isSetAside } = fullText;
  return (
    <TextButton
      icon={isSetAside ? BookOpenText : Rss}
      label={isSetAside ? t.reading.showFullText : t.reading.showFeedText}
      onClick={() => attempt(setFullTextAside(fullText, !isSetAside))}
    />
  );
}
