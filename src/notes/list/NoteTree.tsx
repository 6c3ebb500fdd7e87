import { Archive, Hash, History, Trash2, type IconNode } from 'lucide';
import type { VNode } from 'preact';
import { readTags } from '../../store/note-lists';
import { useCell } from '../../ui/cell';
import { Dialog } from '../../ui/Dialog';
import { Icon } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { currentPath } from '../../ui/navigation';
import { showOverlay } from '../../ui/overlay';
import { TreeLink } from '../../ui/TreeLink';
import { useStored } from '../../ui/use-stored';
import { noteListPath, noteViewIn } from '../view';
import '../../ui/tree.css';

function Branch({ path, icon, name }: { path: string; icon: IconNode; name: string }): VNode {
  const shown = useCell(currentPath);
  const isCurrent = path === shown || path === noteListPath(noteViewIn(shown));
  return (
    <li class="tree-row">
      <span class="tree-icon">
        <Icon icon={icon} />
      </span>
      <TreeLink path={path} name={name} isCurrent={isCurrent} />
    </li>
  );
}

/** The other lists of notes: in the sidebar, or in a sheet where there is none. */
export function NoteTree(): VNode {
  const tags = useStored(readTags, 'noteFacts');
  return (
    <section class="tree" aria-label={t.notes.browse}>
      <ul>
        <Branch path={noteListPath({ shelf: 'archive' })} icon={Archive} name={t.notes.shelves.archive} />
        <Branch path={noteListPath({ shelf: 'trash' })} icon={Trash2} name={t.notes.shelves.trash} />
        <Branch path="/activity" icon={History} name={t.history.activity} />
        {tags?.map((tag) => (
          <Branch key={tag} path={noteListPath({ shelf: 'notes', tag })} icon={Hash} name={tag} />
        ))}
      </ul>
    </section>
  );
}

export function showNoteTree(): void {
  showOverlay(
    <Dialog title={t.notes.browse}>
      <NoteTree />
    </Dialog>,
  );
}
