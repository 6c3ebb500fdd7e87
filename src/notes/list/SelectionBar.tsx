import { ListChecks, X } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { NoteRow } from '../../store/note-schema';
import { IconButton } from '../../ui/Icon';
import type { ListModel } from '../../ui/list/list-model';
import { MenuButton } from '../../ui/menu';
import { t } from '../../ui/messages';
import { attempt } from '../../ui/toast';
import { noteMenu } from '../menu';
import type { NoteView } from '../view';

declare const CloseWatcher: (new () => EventTarget & { destroy(): void }) | undefined;

interface SelectionBarProps {
  model: ListModel<NoteRow>;
  view: NoteView;
  selected: ReadonlySet<string>;
  onSelect: (ids: ReadonlySet<string> | null) => void;
}

/** Takes the place of the list's header while notes are being selected. */
export function SelectionBar({ model, view, selected, onSelect }: SelectionBarProps): VNode {
  // Escape and Android's Back end the selection, where the browser can tell us of them.
  useLayoutEffect(() => {
    const watcher = typeof CloseWatcher === 'undefined' ? undefined : new CloseWatcher();
    watcher?.addEventListener('close', () => onSelect(null));
    return () => watcher?.destroy();
  }, [onSelect]);

  // The menu that began the selection has gone with its row's button.
  useLayoutEffect(() => document.querySelector<HTMLElement>('.selectable :checked')?.focus(), []);

  const ids = [...selected];
  const pinned = ids.length > 0 && ids.every((id) => model.state.value.rows.get(id)?.pinned);
  const items = noteMenu(ids, { shelf: view.shelf, pinned }, () => {}).map((item) => ({
    ...item,
    disabled: ids.length === 0,
    run: () => {
      onSelect(null);
      item.run();
    },
  }));
  const selectAll = async (): Promise<void> => onSelect(new Set(await model.source.ids(Infinity)));
  return (
    <header class="pane-header selection-bar">
      <IconButton icon={X} label={t.notes.stopSelecting} onClick={() => onSelect(null)} />
      <h1 class="one-line" aria-live="polite">
        {t.notes.selected(ids.length)}
      </h1>
      <IconButton icon={ListChecks} label={t.notes.selectAll} onClick={() => attempt(selectAll())} />
      {items.slice(-1).map(({ icon, label, disabled, run }) => (
        <IconButton key={label} icon={icon} label={label} disabled={disabled} onClick={run} />
      ))}
      <MenuButton label={t.common.more} items={() => items.slice(0, -1)} />
    </header>
  );
}
