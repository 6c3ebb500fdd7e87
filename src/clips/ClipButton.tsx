import { Highlighter } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useItemShortcuts } from '../feeds/reader/keys';
import type { ItemRow } from '../store/schema';
import { Icon } from '../ui/Icon';
import { t } from '../ui/messages';
import { attempt } from '../ui/toast';
import { passageIn, type Passage } from './passages';
import './clips.css';

function selectedPassage(): Passage | null {
  const text = document.querySelector('.article .prose');
  const selection = getSelection();
  return text && selection && !selection.isCollapsed ? passageIn(text, selection.getRangeAt(0)) : null;
}

/** It sits in the reader's bar and not by the selection, where Android puts its own menu. */
export function ClipButton({ row, publisher }: { row: ItemRow; publisher: string }): VNode {
  const [hasSelection, setHasSelection] = useState(false);
  useLayoutEffect(() => {
    const onChange = (): void => setHasSelection(getSelection()?.isCollapsed === false);
    document.addEventListener('selectionchange', onChange);
    return () => document.removeEventListener('selectionchange', onChange);
  }, []);
  // A tap can clear the selection before its click arrives.
  const atPress = useRef<Passage | null>(null);
  const clip = (): void => {
    const passage = selectedPassage() ?? atPress.current;
    atPress.current = null;
    attempt(import('./ClipDialog').then(({ startClip }) => startClip({ row, publisher, passage })));
  };
  useItemShortcuts(row.id, { c: clip });
  return (
    <button
      type="button"
      class={hasSelection ? 'button clip-button primary' : 'button clip-button'}
      onPointerDown={() => (atPress.current = selectedPassage())}
      onMouseDown={(event) => event.preventDefault()}
      onClick={clip}
    >
      <Icon icon={Highlighter} />
      <span class="one-line">{t.clips.clip}</span>
    </button>
  );
}
