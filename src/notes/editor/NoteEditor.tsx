import type { EditorView } from '@codemirror/view';
import { Copy, FileQuestionMark, RotateCcw, Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useCell } from '../../ui/cell';
import { EmptyState, Loading } from '../../ui/EmptyState';
import { MenuButton, type MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { goBack } from '../../ui/navigation';
import { Notice } from '../../ui/Notice';
import { PaneHeader, useDocumentTitle } from '../../ui/Pane';
import { copyText } from '../../ui/sharing';
import { useShortcuts } from '../../ui/shortcuts';
import { attempt, offerUndo } from '../../ui/toast';
import { deleteNote, revertNote, setNoteText } from '../actions';
import { wasStartedHere } from '../drafts';
import { headline, isBlank } from '../model/note-row';
import type { OpenNote } from '../open-note';
import { BodyEditor } from './BodyEditor';
import { TitleField } from './TitleField';
import { useOpenNote } from './use-open-note';
import './editor.css';

const close = (): void => goBack('/notes');

function SaveState({ note }: { note: OpenNote }): VNode {
  const state = useCell(note.saveState);
  const text = { new: '', saving: t.notes.saving, saved: t.notes.saved, failed: t.notes.notSaved }[state];
  return <span class={`save-state hint one-line is-${state}`}>{text}</span>;
}

function Editor({ note }: { note: OpenNote }): VNode {
  const [asOpened] = useState(() => note.text);
  const body = useRef<EditorView | null>(null);
  const text = note.text;
  const name = headline(text).title || t.notes.newNote;
  useDocumentTitle(name);
  useShortcuts({ Escape: close });

  // A note emptied of its text drops out of the list, which deserves the same Undo as deleting it.
  useLayoutEffect(
    () => () => {
      if (isBlank(note.text) && !isBlank(asOpened))
        offerUndo(t.notes.discarded, () => setNoteText(note.id, asOpened));
    },
    [note, asOpened],
  );

  const menu = (): MenuItem[] => [
    {
      label: t.notes.copy,
      icon: Copy,
      disabled: isBlank(text),
      run: () => attempt(copyText([text.title, text.body].filter(Boolean).join('\n\n'))),
    },
    {
      label: t.notes.revert,
      icon: RotateCcw,
      disabled: text.title === asOpened.title && text.body === asOpened.body,
      run: () => attempt(revertNote(note.id, asOpened)),
    },
    {
      label: t.notes.delete,
      icon: Trash2,
      danger: true,
      disabled: isBlank(text),
      run: () => {
        close();
        attempt(deleteNote(note.id));
      },
    },
  ];

  return (
    <>
      <PaneHeader parent="/notes">
        <h1 class="visually-hidden" tabIndex={-1}>
          {t.notes.editor}
        </h1>
        <SaveState note={note} />
        <MenuButton label={t.common.more} items={menu} />
        <button type="button" class="button" onClick={close}>
          {t.notes.done}
        </button>
      </PaneHeader>
      {note.deletion && (
        <Notice icon={Trash2} text={t.notes.isDeleted}>
          <button type="button" class="button" onClick={() => note.restore()}>
            {t.notes.restore}
          </button>
        </Notice>
      )}
      <div class="pane-scroll">
        <div class="page note-page">
          <TitleField note={note} onLeave={() => body.current?.focus()} onEscape={close} />
          <BodyEditor note={note} viewRef={body} onEscape={close} />
        </div>
      </div>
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
      <EmptyState icon={FileQuestionMark} title={t.notes.missingTitle} text={t.notes.missingText} />
    </>
  );
}
