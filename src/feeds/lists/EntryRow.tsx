import { ChevronRight, CircleCheck, ExternalLink, Info, NotebookText, RotateCcw } from 'lucide';
import type { VNode } from 'preact';
import type { StoredList } from '../../store/list-schema';
import { Icon } from '../../ui/Icon';
import { ListRow } from '../../ui/list/ListRow';
import { MenuButton, type MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { navigate } from '../../ui/navigation';
import { attempt } from '../../ui/toast';
import { Thumbnail } from '../pictures/Thumbnail';
import { itemPath, listPath, type View } from '../view';
import { toggleDone, type ShownEntry } from './shown-list';

export function doneAction(entry: ShownEntry): MenuItem {
  return {
    label: entry.isDone ? t.lists.reopen : t.lists.markDone,
    icon: entry.isDone ? RotateCcw : CircleCheck,
    run: () => attempt(toggleDone(entry)),
  };
}

export function Status({ entry }: { entry: ShownEntry }): VNode | null {
  return entry.shownStatus ? (
    <bdi class={entry.isDone ? 'status one-line is-done' : 'status one-line'}>{entry.shownStatus}</bdi>
  ) : null;
}

function Face({ entry }: { entry: ShownEntry }): VNode {
  const { thumbnail, title, lines, label, shownStatus, hasNote } = entry;
  return (
    <>
      {thumbnail && <Thumbnail key={thumbnail} address={thumbnail} />}
      <span class={entry.isDone ? 'entry-text is-done' : 'entry-text'} dir="auto">
        <span class="row-title two-lines">{title || t.feeds.untitled}</span>
        {lines.map((line, index) => (
          // oxlint-disable-next-line react/no-array-index-key
          <span key={index} class="row-text two-lines">
            {line}
          </span>
        ))}
        {(label || shownStatus || hasNote) && (
          <span class="entry-facts hint">
            {label && <bdi class="label one-line">{label}</bdi>}
            <Status entry={entry} />
            {hasNote && <Icon icon={NotebookText} label={t.lists.hasNote} />}
          </span>
        )}
      </span>
    </>
  );
}

interface EntryRowProps {
  entry: ShownEntry;
  kind: StoredList['kind'];
  view: View;
  openId: string | undefined;
}

/** An item list's row goes where its link says, with its details in the menu. Any other opens its details. */
export function EntryRow({ entry, kind, view, openId }: EntryRowProps): VNode {
  const { id, link, subListId } = entry;
  const details = itemPath(id, view);
  const replaces = Boolean(openId);
  if (kind !== 'item-list' || !link) {
    const menu = kind === 'record-list' ? () => [doneAction(entry)] : undefined;
    return (
      <ListRow path={details} isCurrent={id === openId} replaces={replaces} menu={menu}>
        <Face entry={entry} />
      </ListRow>
    );
  }
  const menu = (): MenuItem[] => [
    { label: t.lists.details, icon: Info, run: () => navigate(details, { replace: replaces }) },
  ];
  if (subListId) {
    const path = listPath({ filter: 'all', feedId: view.feedId, via: id });
    return (
      <ListRow path={path} isCurrent={id === openId} replaces={replaces} menu={menu}>
        <Face entry={entry} />
        <Icon icon={ChevronRight} />
      </ListRow>
    );
  }
  return (
    <div class="row">
      <a
        href={link}
        target="_blank"
        rel="noopener noreferrer"
        aria-current={id === openId ? 'page' : undefined}
      >
        <Face entry={entry} />
        <Icon icon={ExternalLink} />
      </a>
      <MenuButton label={t.common.rowMenu} items={menu} />
    </div>
  );
}
