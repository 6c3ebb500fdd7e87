import { Archive, ArrowDownUp, BookOpen, Check, Hash, Library, SquarePen, Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { NOTE_ORDERS } from '../../store/note-lists';
import type { NoteRow } from '../../store/note-schema';
import { SyncStatusLine } from '../../sync/screens/lazy-status';
import { useCell } from '../../ui/cell';
import { EmptyState } from '../../ui/EmptyState';
import { hasSidebar, hasTwoPanes } from '../../ui/environment';
import { IconButton } from '../../ui/Icon';
import { lazy } from '../../ui/lazy';
import type { ListModel } from '../../ui/list/list-model';
import { WindowedList } from '../../ui/list/WindowedList';
import { MenuButton, type MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { Notice } from '../../ui/Notice';
import { MainAction, PaneHeader, SettingsLink, useDocumentTitle } from '../../ui/Pane';
import { preferences, setPreference } from '../../ui/preferences';
import { attempt } from '../../ui/toast';
import { startNote } from '../drafts';
import { TRASH_DAYS } from '../limits';
import { withActions } from '../menu';
import type { NoteView } from '../view';
import { NOTE_ROW_REM, NoteListRow } from './NoteListRow';
import './notes-list.css';

const SelectionBar = lazy(
  async () => (await import('./SelectionBar')).SelectionBar,
  <div class="pane-header" />,
);

function orderMenu(): MenuItem[] {
  return NOTE_ORDERS.map((order) => ({
    label: t.notes.orders[order],
    icon: order === preferences.value.noteOrder ? Check : [],
    run: () => setPreference('noteOrder', order),
  }));
}

function Header({ view, title }: { view: NoteView; title: string }): VNode {
  const isMain = view.shelf === 'notes' && !view.tag;
  const browse = (): void => attempt(import('./NoteTree').then(({ showNoteTree }) => showNoteTree()));
  return (
    <PaneHeader title={title} parent={isMain ? undefined : '/notes'}>
      {!useCell(hasTwoPanes) && <SyncStatusLine isCompact />}
      {!useCell(hasSidebar) && isMain && (
        <IconButton icon={Library} label={t.notes.browse} onClick={browse} />
      )}
      {view.shelf !== 'trash' && <MenuButton icon={ArrowDownUp} label={t.notes.sort} items={orderMenu} />}
      {isMain && <SettingsLink />}
      {view.shelf === 'notes' && <MainAction icon={SquarePen} label={t.notes.newNote} run={startNote} />}
    </PaneHeader>
  );
}

function TrashNotice({ model }: { model: ListModel<NoteRow> }): VNode | null {
  if (!useCell(model.state).ids?.length) return null;
  return (
    <Notice icon={Trash2} text={t.notes.trashPolicy(TRASH_DAYS)}>
      <button type="button" class="button" onClick={() => withActions(({ emptyTrash }) => emptyTrash())}>
        {t.notes.emptyTrash}
      </button>
    </Notice>
  );
}

interface NoteListProps {
  model: ListModel<NoteRow>;
  view: NoteView;
  openId?: string;
}

export function NoteList({ model, view, openId }: NoteListProps): VNode {
  const [selected, setSelected] = useState<ReadonlySet<string> | null>(null);
  const title = view.tag ? `#${view.tag}` : t.notes.shelves[view.shelf];
  const kind = view.tag ? 'tag' : view.shelf;
  useDocumentTitle(openId ? undefined : title);

  const toggle = (id: string): void => {
    const next = new Set(selected);
    if (!next.delete(id)) next.add(id);
    setSelected(next);
  };
  return (
    <>
      {selected ? (
        <SelectionBar model={model} view={view} selected={selected} onSelect={setSelected} />
      ) : (
        <Header view={view} title={title} />
      )}
      {kind === 'trash' && <TrashNotice model={model} />}
      <WindowedList
        model={model}
        label={t.notes.name}
        rowRem={NOTE_ROW_REM}
        currentId={openId}
        renderRow={(row) => (
          <NoteListRow
            row={row}
            view={view}
            openId={openId}
            selected={selected}
            onToggle={() => toggle(row.id)}
          />
        )}
        empty={
          <EmptyState
            icon={{ notes: BookOpen, archive: Archive, trash: Trash2, tag: Hash }[kind]}
            {...t.notes.empty[kind]}
          />
        }
      />
    </>
  );
}
