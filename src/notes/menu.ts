import { Archive, ArchiveRestore, Pin, PinOff, Tag, Trash2, Undo2 } from 'lucide';
import type { NoteRow } from '../store/note-schema';
import type { MenuItem } from '../ui/menu';
import { t } from '../ui/messages';
import { attempt } from '../ui/toast';
import type * as Actions from './actions';

/** The actions need Yjs, which the list does not load until one is taken. */
export function withActions(run: (actions: typeof Actions) => Promise<void>): void {
  attempt(import('./actions').then(run));
}

/** What can be done to one note or to several. `onLeave` is called when they are about to leave their list. */
export function noteMenu(
  ids: string[],
  { shelf, pinned }: Pick<NoteRow, 'shelf' | 'pinned'>,
  onLeave: () => void,
): MenuItem[] {
  const leaving = (run: Parameters<typeof withActions>[0]) => (): void => {
    onLeave();
    withActions(run);
  };
  if (shelf === 'trash' || shelf === 'erased') {
    return [
      { label: t.notes.restore, icon: Undo2, run: leaving(({ restoreNotes }) => restoreNotes(ids)) },
      { label: t.notes.erase, icon: Trash2, danger: true, run: leaving(({ eraseNotes }) => eraseNotes(ids)) },
    ];
  }
  const isArchived = shelf === 'archive';
  return [
    {
      label: pinned ? t.notes.unpin : t.notes.pin,
      icon: pinned ? PinOff : Pin,
      run: () => withActions(({ markNotes }) => markNotes(ids, 'pinned', !pinned)),
    },
    { label: t.notes.addTag, icon: Tag, run: () => withActions(({ askToTag }) => askToTag(ids)) },
    {
      label: isArchived ? t.notes.unarchive : t.notes.archive,
      icon: isArchived ? ArchiveRestore : Archive,
      run: leaving(({ markNotes }) => markNotes(ids, 'archived', !isArchived)),
    },
    {
      label: t.notes.delete,
      icon: Trash2,
      danger: true,
      run: leaving(({ deleteNotes }) => deleteNotes(ids)),
    },
  ];
}
