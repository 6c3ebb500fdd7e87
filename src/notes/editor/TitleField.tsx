import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type * as Y from 'yjs';
import { t } from '../../ui/messages';
import { showToast } from '../../ui/toast';
import { MAX_TITLE_LENGTH } from '../limits';
import { replaceText } from '../model/note-doc';
import { reaches } from '../model/update-reach';
import type { OpenNote } from '../open-note';
import { recallCursor, rememberCursor } from './cursor';
import { shouldTakeFocus } from './focus';

/** Applies a change made elsewhere piece by piece, so that the browser keeps the cursor where it belongs. */
function patch(field: HTMLTextAreaElement, event: Y.YTextEvent): void {
  let position = 0;
  for (const { retain = 0, insert, delete: removed = 0 } of event.delta) {
    const inserted = typeof insert === 'string' ? insert : '';
    position += retain;
    field.setRangeText(inserted, position, position + removed, 'preserve');
    position += inserted.length;
  }
}

interface TitleFieldProps {
  note: OpenNote;
  /** Enter was pressed: on to the body. */
  onLeave: () => void;
  onEscape: () => void;
  onBlur: () => void;
}

export function TitleField({ note, onLeave, onEscape, onBlur }: TitleFieldProps): VNode {
  const ref = useRef<HTMLTextAreaElement>(null);

  useLayoutEffect(() => {
    const field = ref.current;
    if (!field) return undefined;
    field.value = note.title.toJSON();
    const cursor = recallCursor(note.id, 'title', field.value.length);
    if (cursor) field.setSelectionRange(cursor.anchor, cursor.head);
    if (cursor && shouldTakeFocus()) field.focus({ preventScroll: true });
    const onTitleChange = (event: Y.YTextEvent): void => {
      if (event.transaction.origin !== field) patch(field, event);
    };
    const onSelectionChange = (): void => {
      if (document.activeElement !== field) return;
      rememberCursor(note.id, { field: 'title', anchor: field.selectionStart, head: field.selectionEnd });
    };
    note.title.observe(onTitleChange);
    document.addEventListener('selectionchange', onSelectionChange);
    return () => {
      note.title.unobserve(onTitleChange);
      document.removeEventListener('selectionchange', onSelectionChange);
      note.holdBack('title', null);
    };
  }, [note]);

  return (
    <textarea
      ref={ref}
      class="note-title"
      rows={1}
      dir="auto"
      enterkeyhint="next"
      aria-label={t.editor.title}
      placeholder={t.editor.title}
      onBlur={onBlur}
      onCompositionStart={() => note.holdBack('title', (update) => reaches(update, note.title, -1, Infinity))}
      onCompositionEnd={() => note.holdBack('title', null)}
      onKeyDown={(event) => event.key === 'Escape' && !event.isComposing && onEscape()}
      // Not keydown: Android's keyboards send no key, and the Enter that ends a composition is no line break.
      onBeforeInput={(event) => {
        if (event.inputType !== 'insertLineBreak') return;
        event.preventDefault();
        onLeave();
      }}
      onInput={({ currentTarget: field }) => {
        if (field.value.length > Math.max(note.title.length, MAX_TITLE_LENGTH)) {
          field.value = note.title.toJSON();
          return showToast(t.editor.titleTooLong(MAX_TITLE_LENGTH));
        }
        for (const { index } of field.value.matchAll(/\n/g))
          field.setRangeText(' ', index, index + 1, 'preserve');
        replaceText(note.title, field.value, { origin: field });
      }}
    />
  );
}
