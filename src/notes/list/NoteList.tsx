import { BookOpen, SquarePen, Trash2 } from 'lucide';
import type { VNode } from 'preact';
import type { NoteRow } from '../../store/note-schema';
import { formatWhen } from '../../ui/dates';
import { EmptyState } from '../../ui/EmptyState';
import type { ListModel } from '../../ui/list/list-model';
import { ListRow } from '../../ui/list/ListRow';
import { WindowedList } from '../../ui/list/WindowedList';
import type { MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { goBack } from '../../ui/navigation';
import { MainAction, PaneHeader, SettingsLink, useDocumentTitle } from '../../ui/Pane';
import { attempt } from '../../ui/toast';
import { startNote } from '../drafts';

const ROW_REM = 5.25;

function NoteListRow({ row, openId }: { row: NoteRow; openId?: string }): VNode {
  const remove = async (): Promise<void> => {
    if (row.id === openId) goBack('/notes');
    await (await import('../actions')).deleteNote(row.id);
  };
  const menu = (): MenuItem[] => [
    { label: t.notes.delete, icon: Trash2, danger: true, run: () => attempt(remove()) },
  ];
  return (
    <ListRow path={`/notes/${row.id}`} isCurrent={row.id === openId} replaces={Boolean(openId)} menu={menu}>
      <span class="row-title one-line" dir="auto">
        {row.title}
      </span>
      <span class="row-text one-line" dir="auto">
        {row.snippet}
      </span>
      <time class="hint" dateTime={new Date(row.edited).toISOString()}>
        {formatWhen(row.edited)}
      </time>
    </ListRow>
  );
}

export function NoteList({ model, openId }: { model: ListModel<NoteRow>; openId?: string }): VNode {
  useDocumentTitle(openId ? undefined : t.notes.name);
  return (
    <>
      <PaneHeader title={t.notes.name}>
        <SettingsLink />
        <MainAction icon={SquarePen} label={t.notes.newNote} run={startNote} />
      </PaneHeader>
      <WindowedList
        model={model}
        label={t.notes.name}
        rowRem={ROW_REM}
        currentId={openId}
        renderRow={(row) => <NoteListRow row={row} openId={openId} />}
        empty={<EmptyState icon={BookOpen} title={t.notes.emptyTitle} text={t.notes.emptyText} />}
      />
    </>
  );
}
