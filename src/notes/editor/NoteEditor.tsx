import type { EditorView } from '@codemirror/view';
import { Archive, FileQuestionMark, Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useCell } from '../../ui/cell';
import { EmptyState, Loading } from '../../ui/EmptyState';
import { lazy } from '../../ui/lazy';
import { t } from '../../ui/messages';
import { currentPath, goBack, queryOf } from '../../ui/navigation';
import { Notice } from '../../ui/Notice';
import { PaneHeader, useDocumentTitle } from '../../ui/Pane';
import { useRememberedScroll } from '../../ui/positions';
import { useShortcuts } from '../../ui/shortcuts';
import { languageOf } from '../../ui/text-language';
import { useAfterPaint } from '../../ui/use-after-paint';
import { wasStartedHere } from '../drafts';
import { Backlinks } from '../links/Backlinks';
import { headline } from '../model/note-row';
import type { OpenNote } from '../open-note';
import { ReadingView } from '../reading/ReadingView';
import { BodyEditor } from './BodyEditor';
import { EditorHeader } from './EditorHeader';
import { TagField } from './TagField';
import { TitleField } from './TitleField';
import { Toolbar } from './Toolbar';
import { useEditingVisit } from './use-editing-visit';
import { useOpenNote } from './use-open-note';
import './editor.css';
import './markdown.css';

export { rehearseEditor } from './rehearsal';

const HistoryPane = lazy(async () => (await import('../history/HistoryPane')).HistoryPane);

const close = (): void => goBack('/notes');

function ShelfNotice({ note }: { note: OpenNote }): VNode | null {
  const isDeleted = note.deletion !== undefined;
  if (!isDeleted && !note.is('archived')) return null;
  return (
    <Notice icon={isDeleted ? Trash2 : Archive} text={isDeleted ? t.editor.isDeleted : t.editor.isArchived}>
      <button
        type="button"
        class="button"
        onClick={() => (isDeleted ? note.restore() : note.mark('archived', false))}
      >
        {isDeleted ? t.notes.restore : t.notes.unarchive}
      </button>
    </Notice>
  );
}

function Editor({ note }: { note: OpenNote }): VNode {
  const { mode } = queryOf(useCell(currentPath));
  const { asOpened, commitName } = useEditingVisit(note);
  const body = useRef<EditorView | null>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const isPainted = useAfterPaint();
  const text = note.latest;
  const { title: name, snippet } = headline(note.opening);
  const isReading = mode === 'read';
  useDocumentTitle(name || t.notes.newNote);
  useShortcuts({ Escape: close });
  useRememberedScroll(scroller, isReading ? `reading:${note.id}` : null);

  if (mode === 'history') return <HistoryPane noteId={note.id} current={text} />;
  return (
    <>
      <EditorHeader note={note} asOpened={asOpened} isReading={isReading} onClose={close} />
      <ShelfNotice note={note} />
      <div ref={scroller} key={isReading} class="pane-scroll" tabIndex={isReading ? 0 : undefined}>
        <div class="page note-page">
          <div class="note-text" lang={languageOf(name, snippet)}>
            {!isReading && (
              <TitleField
                note={note}
                onLeave={() => body.current?.focus()}
                onEscape={close}
                onBlur={commitName}
              />
            )}
            {isReading && text.title && (
              <h1 class="note-title" dir="auto" tabIndex={-1}>
                {text.title}
              </h1>
            )}
            {isReading ? (
              <ReadingView note={note} body={text.body} />
            ) : (
              <BodyEditor note={note} viewRef={body} onEscape={close} />
            )}
          </div>
          <TagField note={note} />
          {isPainted && <Backlinks id={note.id} names={[name, ...note.formerNames.keys()]} />}
        </div>
      </div>
      {!isReading && <Toolbar noteId={note.id} viewRef={body} />}
    </>
  );
}

export function NoteEditor({ id }: { id: string }): VNode {
  const note = useOpenNote(id);
  if (!note) return <Loading />;
  if (note.saveState.value !== 'new' || wasStartedHere(id)) return <Editor note={note} />;
  return (
    <>
      <PaneHeader parent="/notes" />
      <EmptyState
        icon={FileQuestionMark}
        title={t.editor.missingTitle}
        text={t.editor.missingText}
        namesScreen
      />
    </>
  );
}
