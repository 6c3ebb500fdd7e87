import {
  copyLineDown,
  copyLineUp,
  deleteLine,
  indentLess,
  indentMore,
  moveLineDown,
  moveLineUp,
  simplifySelection,
  standardKeymap,
} from '@codemirror/commands';
import type { Extension, StateCommand } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { yCollab, yUndoManagerKeymap } from 'y-codemirror.next';
import type * as Y from 'yjs';
import { t } from '../../ui/messages';
import type { OpenNote } from '../open-note';
import { leaveEmphasis, toggleWrap } from './commands';
import { shieldComposition } from './composition';
import { rememberCursor } from './cursor';
import { hardwareKeys } from './hardware-keys';
import { intake } from './intake';
import { linkCompletion } from './link-completion';
import { continueList, deleteListMark, indentLikeTheLine } from './list-keys';
import { styledMarkdown } from './markdown-styles';
import { pointing } from './pointing';
import { typingEndsSelectionDrag } from './selection-drag';
import { softEnter } from './soft-enter';
import { LIST_ITEM } from './stretch';

/** Tab indents only in a list. Anywhere else it leaves the editor, as keyboard users need it to. */
function inList(command: StateCommand): StateCommand {
  return (target) =>
    LIST_ITEM.test(target.state.doc.lineAt(target.state.selection.main.head).text) && command(target);
}

export function editorExtensions(
  note: OpenNote,
  undoManager: Y.UndoManager,
  onEscape: () => void,
): Extension {
  const leave = (): boolean => {
    onEscape();
    return true;
  };
  return [
    yCollab(note.body, null, { undoManager }),
    styledMarkdown,
    shieldComposition(note),
    hardwareKeys,
    softEnter(),
    indentLikeTheLine,
    typingEndsSelectionDrag,
    pointing(note),
    linkCompletion(note.id),
    intake(note.id),
    keymap.of([
      { key: 'Enter', run: leaveEmphasis },
      { key: 'Enter', run: continueList },
      { key: 'Backspace', run: deleteListMark },
      { key: 'Tab', run: inList(indentMore), shift: inList(indentLess) },
      { key: 'Mod-b', run: toggleWrap('**') },
      { key: 'Mod-i', run: toggleWrap('_') },
      { key: 'Alt-ArrowUp', run: moveLineUp, shift: copyLineUp },
      { key: 'Alt-ArrowDown', run: moveLineDown, shift: copyLineDown },
      { key: 'Mod-[', run: indentLess },
      { key: 'Mod-]', run: indentMore },
      { key: 'Shift-Mod-k', run: deleteLine },
      { key: 'Escape', run: simplifySelection },
      ...yUndoManagerKeymap,
      ...standardKeymap,
      { key: 'Escape', run: leave },
    ]),
    EditorView.lineWrapping,
    EditorView.perLineTextDirection.of(true),
    placeholder(t.editor.bodyPlaceholder),
    EditorView.contentAttributes.of({
      'aria-label': t.editor.body,
      spellcheck: 'true',
      autocorrect: 'on',
      autocapitalize: 'sentences',
    }),
    EditorView.scrollMargins.of(() => ({ bottom: 48 })),
    EditorView.updateListener.of(({ view, state, selectionSet, docChanged, focusChanged }) => {
      const { anchor, head } = state.selection.main;
      const hasMoved = selectionSet || docChanged || focusChanged;
      if (hasMoved && view.hasFocus) rememberCursor(note.id, { field: 'body', anchor, head });
    }),
  ];
}
