import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import * as Y from 'yjs';
import { isBlank } from '../model/note-row';
import type { OpenNote } from '../open-note';
import { adoptEditorStyles } from './adopted-styles';
import { recallCursor } from './cursor';
import { editorExtensions } from './extensions';
import { shouldTakeFocus } from './focus';
import { keepScrollPosition } from './scroll';

adoptEditorStyles();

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
        extensions: editorExtensions(note, undoManager, onEscape),
      }),
    });
    viewRef.current = view;
    const titleHasCursor = recallCursor(note.id, 'title', 0) !== undefined;
    if (!titleHasCursor && (isBlank(note.latest) || (cursor && shouldTakeFocus()))) view.focus();
    const stopKeeping = keepScrollPosition(view, note.id);
    return () => {
      stopKeeping();
      view.destroy();
      undoManager.destroy();
    };
  }, [note, viewRef, onEscape]);
  return <div ref={host} class="note-body" />;
}
