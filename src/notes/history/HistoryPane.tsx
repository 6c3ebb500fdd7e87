import { ChevronLeft, ChevronRight, History } from 'lucide';
import type { VNode } from 'preact';
import { useCallback, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { readVersion, readVersionTimes } from '../../store/versions';
import { formatDate } from '../../ui/dates';
import { EmptyState, Loading } from '../../ui/EmptyState';
import { IconButton } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { goBack } from '../../ui/navigation';
import { PaneHeader } from '../../ui/Pane';
import { attempt } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import { replaceWithUndo } from '../actions';
import type { NoteText } from '../model/note-doc';
import { asOneText, isSameText } from '../model/note-row';
import { modePath } from '../view';
import { changesBetween } from './changes';
import './history.css';

function Changes({ from, to }: { from: string; to: string }): VNode {
  const changes = useMemo(() => changesBetween(from, to), [from, to]);
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    host.current?.querySelector('ins, del')?.scrollIntoView({ block: 'center' });
  }, [from]);
  return (
    <div ref={host} class="changes">
      {changes.map(({ kind, text }, index) => {
        if (kind === 'skipped') return <hr key={index} />;
        return kind === 'added' ? (
          <ins key={index}>{text}</ins>
        ) : kind === 'removed' ? (
          <del key={index}>{text}</del>
        ) : (
          text
        );
      })}
    </div>
  );
}

interface HistoryPaneProps {
  noteId: string;
  current: NoteText;
}

function Versions({ noteId, current, times }: HistoryPaneProps & { times: number[] }): VNode {
  const [chosen, setChosen] = useState<number>();
  const [showsChanges, setShowsChanges] = useState(true);
  const index = Math.max(0, times.indexOf(chosen ?? 0));
  const time = times[index] ?? 0;
  const version = useStored(useCallback(() => readVersion(noteId, time), [noteId, time]));
  const restore = (text: NoteText): void => {
    goBack(modePath(noteId, undefined));
    attempt(replaceWithUndo(noteId, text, t.history.restored));
  };
  return (
    <>
      <div class="version-picker">
        <IconButton
          icon={ChevronLeft}
          label={t.history.older}
          disabled={index === times.length - 1}
          onClick={() => setChosen(times[index + 1])}
        />
        <select
          class="input"
          aria-label={t.history.version}
          value={time}
          onChange={(event) => setChosen(Number(event.currentTarget.value))}
        >
          {times.map((each) => (
            <option key={each} value={each}>
              {formatDate(each, 'exact')}
            </option>
          ))}
        </select>
        <IconButton
          icon={ChevronRight}
          label={t.history.newer}
          disabled={index === 0}
          onClick={() => setChosen(times[index - 1])}
        />
      </div>
      <div class="tabs" role="group" aria-label={t.history.show}>
        {[true, false].map((changes) => (
          <button
            key={changes}
            type="button"
            aria-pressed={changes === showsChanges}
            onClick={() => setShowsChanges(changes)}
          >
            {changes ? t.history.changesSince : t.history.wholeText}
          </button>
        ))}
      </div>
      <div class="pane-scroll" tabIndex={0}>
        <div class="page">
          {showsChanges && <p class="hint changes-legend">{t.history.legend}</p>}
          {version && showsChanges && <Changes from={asOneText(version)} to={asOneText(current)} />}
          {version && !showsChanges && <div class="changes">{asOneText(version)}</div>}
        </div>
      </div>
      <div class="version-foot">
        <button
          type="button"
          class="button primary"
          disabled={!version || isSameText(version, current)}
          onClick={() => version && restore({ title: version.title, body: version.body })}
        >
          {t.notes.restore}
        </button>
      </div>
    </>
  );
}

export function HistoryPane({ noteId, current }: HistoryPaneProps): VNode {
  const times = useStored(
    useCallback(() => readVersionTimes(noteId), [noteId]),
    'notes',
  );
  return (
    <>
      <PaneHeader title={t.history.name} parent={modePath(noteId, undefined)} />
      {!times && <Loading />}
      {times?.length === 0 && (
        <EmptyState icon={History} title={t.history.noneTitle} text={t.history.noneText} />
      )}
      {times && times.length > 0 && <Versions noteId={noteId} current={current} times={times} />}
    </>
  );
}
