import { BookOpen, Copy, FileDown, History, Pencil, Printer, RotateCcw, Share2 } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { exportOne } from '../../transfer/export/actions';
import { IconButton } from '../../ui/Icon';
import { MenuButton, type MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { navigate } from '../../ui/navigation';
import { PaneHeader } from '../../ui/Pane';
import { copyText, share } from '../../ui/sharing';
import { attempt } from '../../ui/toast';
import { replaceWithUndo } from '../actions';
import { noteMenu } from '../menu';
import type { NoteText } from '../model/note-doc';
import { asOneText, isBlank, isSameText, rowOf } from '../model/note-row';
import type { OpenNote } from '../open-note';
import { modePath } from '../view';
import { followCalmly } from './calm-state';

/** Long enough for the reading view to be drawn and its pictures read from the store. */
const PRINT_DELAY_MS = 300;

function SaveState({ note }: { note: OpenNote }): VNode {
  const [state, setState] = useState(note.saveState.value);
  useLayoutEffect(() => followCalmly(note.saveState, setState), [note]);
  return (
    <span class={`save-state hint one-line is-${state}`}>{state !== 'new' && t.editor.states[state]}</span>
  );
}

interface EditorHeaderProps {
  note: OpenNote;
  asOpened: NoteText;
  isReading: boolean;
  onClose: () => void;
}

export function EditorHeader({ note, asOpened, isReading, onClose }: EditorHeaderProps): VNode {
  const showReading = (reads: boolean): void =>
    navigate(modePath(note.id, reads ? 'read' : undefined), { replace: true });
  const print = (): void => {
    showReading(true);
    setTimeout(() => window.print(), PRINT_DELAY_MS);
  };
  const menu = (): MenuItem[] => {
    const text = note.latest;
    const needingText = (items: MenuItem[]): MenuItem[] =>
      items.map((item) => ({ ...item, disabled: isBlank(text) }));
    return [
      ...needingText([
        {
          label: t.common.share,
          icon: Share2,
          run: () => attempt(share({ title: text.title, text: text.body })),
        },
        { label: t.notes.copy, icon: Copy, run: () => attempt(copyText(asOneText(text))) },
        { label: t.backup.exportOne, icon: FileDown, run: () => attempt(exportOne(note)) },
        { label: t.editor.print, icon: Printer, run: print },
      ]),
      { label: t.history.name, icon: History, run: () => navigate(modePath(note.id, 'history')) },
      {
        label: t.editor.revert,
        icon: RotateCcw,
        disabled: isSameText(text, asOpened),
        run: () => attempt(replaceWithUndo(note.id, asOpened, t.editor.reverted)),
      },
      ...needingText(noteMenu([note.id], rowOf(note.id, note, 0), onClose)),
    ];
  };
  return (
    <PaneHeader parent="/notes">
      {!(isReading && note.latest.title) && (
        <h1 class="visually-hidden" tabIndex={-1}>
          {t.editor.name}
        </h1>
      )}
      <SaveState note={note} />
      <IconButton
        icon={isReading ? Pencil : BookOpen}
        label={isReading ? t.editor.edit : t.editor.read}
        onClick={() => showReading(!isReading)}
      />
      <MenuButton label={t.common.more} items={menu} />
      <button type="button" class="button" onClick={onClose}>
        {t.editor.done}
      </button>
    </PaneHeader>
  );
}
