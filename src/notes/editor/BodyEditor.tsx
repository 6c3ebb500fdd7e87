import { defaultKeymap } from '@codemirror/commands';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import type { RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { yCollab, yUndoManagerKeymap } from 'y-codemirror.next';
import * as Y from 'yjs';
import { t } from '../../ui/messages';
import { isBlank } from '../model/note-row';
import type { OpenNote } from '../open-note';
import { adoptEditorStyles } from './adopted-styles';
import { recallCursor, rememberCursor } from './cursor';
import { shouldTakeFocus } from './focus';
import { keepScrollPosition } from './scroll';

adoptEditorStyles();

function extensionsFor(note: OpenNote, undoManager: Y.UndoManager, onEscape: () => void): Extension {
  const leave = (): boolean => {
    onEscape();
    return true;
  };
  return [
    yCollab(note.body, null, { undoManager }),
    keymap.of([...yUndoManagerKeymap, ...defaultKeymap, { key: 'Escape', run: leave }]),
    EditorView.lineWrapping,
    EditorView.perLineTextDirection.of(true),
    placeholder(t.notes.bodyPlaceholder),
    EditorView.contentAttributes.of({
      'aria-label': t.notes.body,
      spellcheck: 'true',
      autocorrect: 'on',
      autocapitalize: 'sentences',
    }),
    EditorView.scrollMargins.of(() => ({ bottom: 48 })),
    EditorView.updateListener.of(({ view, state, selectionSet, docChanged, focusChanged }) => {
      const { anchor, head } = state.selection.main;
      const hasMoved = selectionSet || docChanged || (focusChanged && view.hasFocus);
      if (hasMoved) rememberCursor(note.id, { field: 'body', anchor, head });
    }),
  ];
}

interface BodyEditorProps {
  note: OpenNote;
  viewRef: RefObject<EditorView | null>;
  onEscape: () => void;
}

export function BodyEditor({ note, viewRef, onEscape }: BodyEditorProps): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return undefined;
    const undoManager = new Y.UndoManager(note.body);
    const cursor = recallCursor(note.id, 'body', note.body.length);
    const view = new EditorView({
      parent: host.current,
      state: EditorState.create({
        doc: note.body.toJSON(),
        selection: cursor,
        extensions: extensionsFor(note, undoManager, onEscape),
      }),
    });
    viewRef.current = view;
    const titleHasCursor = recallCursor(note.id, 'title', 0) !== undefined;
    if (!titleHasCursor && (isBlank(note.text) || (cursor && shouldTakeFocus()))) view.focus();
    const stopKeeping = keepScrollPosition(view, note.id);
    return () => {
      stopKeeping();
      view.destroy();
      undoManager.destroy();
    };
  }, [note, viewRef, onEscape]);
  return <div ref={host} class="note-body" />;
}
