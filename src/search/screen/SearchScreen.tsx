import { TextSearch } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Neighbours } from '../../feeds/items/item-source';
import { allFeeds } from '../../feeds/library';
import { inTurn, useItemKeys } from '../../feeds/reader/keys';
import { Reader } from '../../feeds/reader/Reader';
import { NoteEditor } from '../../notes/NotesScreen';
import { onChange } from '../../store/changes';
import { useCell } from '../../ui/cell';
import { EmptyState } from '../../ui/EmptyState';
import { t } from '../../ui/messages';
import { currentPath, navigate } from '../../ui/navigation';
import { Panes } from '../../ui/Pane';
import { useShared } from '../../ui/shared-read';
import { useShortcuts } from '../../ui/shortcuts';
import { INDEXED_TOPICS, preloadIndexSoon, runIndexing, runIndexingIfBehind } from '../control';
import { queryIn, resultPath, Results } from './results';
import { SearchPane } from './SearchPane';
import './search.css';

const openResultId = (): string | undefined => /^\/\w+\/([^/?]+)/.exec(currentPath.value)?.[1];

async function move(results: Results, to: keyof Neighbours): Promise<void> {
  const from = currentPath.value;
  const id = (await results.neighboursOf(openResultId()))[to];
  const [result] = id ? await results.rows([id]) : [];
  if (result && currentPath.value === from) {
    navigate(resultPath(result), { replace: Boolean(openResultId()) });
  }
}

export function SearchScreen({ id: noteId, itemId }: { id?: string; itemId?: string }): VNode {
  const text = queryIn(useCell(currentPath));
  const openId = noteId || itemId;
  const [results] = useState(() => new Results(text));
  const feeds = useShared(allFeeds);
  results.ask(text);

  useLayoutEffect(() => results.takeInEdits(), [results, openId]);
  useEffect(() => {
    void runIndexingIfBehind();
    return onChange(INDEXED_TOPICS, () => void runIndexing());
  }, []);
  useEffect(preloadIndexSoon, []);

  const lastOpenId = useRef(openId);
  useEffect(() => {
    if (openId) lastOpenId.current = openId;
  }, [openId]);

  const onMove = (to: keyof Neighbours): void => inTurn(() => move(results, to));
  useItemKeys();
  useShortcuts({ j: () => onMove('next'), k: () => onMove('previous') });

  return (
    <Panes
      list={
        <SearchPane
          results={results}
          text={text}
          feeds={feeds}
          openId={openId}
          isArrival={!lastOpenId.current}
        />
      }
      detail={
        noteId ? (
          <NoteEditor key={noteId} id={noteId} />
        ) : (
          itemId && <Reader id={itemId} source={results.items} feeds={feeds ?? []} onMove={onMove} />
        )
      }
      placeholder={
        <EmptyState icon={TextSearch} title={t.search.noneOpenTitle} text={t.search.noneOpenText} />
      }
    />
  );
}
