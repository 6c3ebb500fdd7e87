import { NotebookPen } from 'lucide';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { countList, listIds, readRows } from '../store/lists';
import { EmptyState } from '../ui/EmptyState';
import { lazy } from '../ui/lazy';
import { ListModel } from '../ui/list/list-model';
import { t } from '../ui/messages';
import { Panes } from '../ui/Pane';
import { NoteList } from './list/NoteList';

export const NoteEditor = lazy(async () => (await import('./editor/NoteEditor')).NoteEditor);

export function NotesScreen({ id }: { id?: string }): VNode {
  const model = useMemo(
    () =>
      new ListModel({
        key: 'notes',
        topic: 'notes',
        ids: (limit) => listIds('notes', 'notes:edited', limit),
        count: () => countList('notes', 'notes:edited'),
        rows: (ids) => readRows('notes', ids),
      }),
    [],
  );
  return (
    <Panes
      list={<NoteList model={model} openId={id} />}
      detail={id && <NoteEditor key={id} id={id} />}
      placeholder={
        <EmptyState icon={NotebookPen} title={t.notes.noneOpenTitle} text={t.notes.noneOpenText} />
      }
    />
  );
}
