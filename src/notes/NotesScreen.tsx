import { NotebookPen } from 'lucide';
import type { VNode } from 'preact';
import type { NoteRow } from '../store/note-schema';
import { useCell } from '../ui/cell';
import { EmptyState } from '../ui/EmptyState';
import { hasKeyboard } from '../ui/environment';
import { lazy } from '../ui/lazy';
import { keepingLastModel } from '../ui/list/last-model';
import { t } from '../ui/messages';
import { currentPath } from '../ui/navigation';
import { Panes } from '../ui/Pane';
import { preferences } from '../ui/preferences';
import { NoteList } from './list/NoteList';
import { noteSource, noteViewIn } from './view';

export const NoteEditor = lazy(async () => (await import('./editor/NoteEditor')).NoteEditor);

const modelOf = keepingLastModel<NoteRow>();

export function NotesScreen({ id }: { id?: string }): VNode {
  const { shelf, tag } = noteViewIn(useCell(currentPath));
  const { noteOrder } = useCell(preferences);
  const model = modelOf(noteSource({ shelf, tag }, noteOrder));
  return (
    <Panes
      list={<NoteList key={model.source.key} model={model} view={{ shelf, tag }} openId={id} />}
      detail={id && <NoteEditor key={id} id={id} />}
      placeholder={
        <EmptyState
          icon={NotebookPen}
          title={t.notes.noneOpenTitle}
          text={t.notes.noneOpenText(hasKeyboard.value)}
        />
      }
    />
  );
}
