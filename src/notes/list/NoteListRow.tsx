import { Pin, SquareCheck } from 'lucide';
import type { VNode } from 'preact';
import type { NoteRow } from '../../store/note-schema';
import { Icon } from '../../ui/Icon';
import { ListRow } from '../../ui/list/ListRow';
import type { MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { goBack } from '../../ui/navigation';
import { preferences } from '../../ui/preferences';
import { languageOf } from '../../ui/text-language';
import { When } from '../../ui/When';
import { noteMenu } from '../menu';
import { aboutToOpen, noteListPath, notePath, type NoteView } from '../view';

export const NOTE_ROW_REM = 5.25;

function Summary({ row }: { row: NoteRow }): VNode {
  const time = preferences.value.noteOrder === 'created' ? row.created : row.edited;
  const lang = languageOf(row.title, row.snippet);
  return (
    <>
      <span class="row-title one-line" dir="auto" lang={lang}>
        {row.title}
      </span>
      <span class="row-text one-line" dir="auto" lang={lang}>
        {row.snippet}
      </span>
      <span class="note-meta hint one-line">
        {row.pinned && <Icon icon={Pin} label={t.notes.pinned} />}
        <When time={time} />
        {row.tags.map((tag) => (
          <bdi key={tag}>#{tag}</bdi>
        ))}
      </span>
    </>
  );
}

interface NoteListRowProps {
  row: NoteRow;
  view: NoteView;
  openId: string | undefined;
  /** Null unless notes are being selected. */
  selected: ReadonlySet<string> | null;
  onToggle: () => void;
}

export function NoteListRow({ row, view, openId, selected, onToggle }: NoteListRowProps): VNode {
  if (selected) {
    return (
      <label class="row selectable">
        <input type="checkbox" checked={selected.has(row.id)} onChange={onToggle} />
        <span>
          <Summary row={row} />
        </span>
      </label>
    );
  }
  const menu = (): MenuItem[] => [
    { label: t.notes.select, icon: SquareCheck, run: onToggle },
    ...noteMenu([row.id], row, () => row.id === openId && goBack(noteListPath(view))),
  ];
  return (
    <ListRow
      path={notePath(row.id, view)}
      isCurrent={row.id === openId}
      replaces={Boolean(openId)}
      menu={menu}
      onRelease={() => (aboutToOpen.value = { id: row.id })}
    >
      <Summary row={row} />
    </ListRow>
  );
}
