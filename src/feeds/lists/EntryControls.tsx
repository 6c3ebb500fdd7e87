import { List, NotebookPen } from 'lucide';
import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { readQuotingNotes } from '../../clips/article-clips';
import { notePath } from '../../notes/view';
import { readFeedById } from '../../store/feeds';
import type { ItemBody, ItemRow } from '../../store/schema';
import { TextButton } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { navigate } from '../../ui/navigation';
import { attempt } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import { listPath } from '../view';
import { doneAction, Status } from './EntryRow';
import { useEntry } from './use-entry';
import './lists.css';

/** A record's note is an ordinary note that quotes it, so edits on two devices merge like any other's. */
async function openNote(row: ItemRow, noteId: string | undefined): Promise<void> {
  if (noteId) return navigate(notePath(noteId));
  const [{ startClip }, feed] = await Promise.all([
    import('../../clips/ClipDialog'),
    readFeedById(row.feedId),
  ]);
  await startClip({ row, publisher: feed.title, passage: null });
}

/** What stands under the title of a list's entry: a record's status, mark and note, or the way into a sub-list. */
export function EntryControls({
  row,
  entry,
}: {
  row: ItemRow;
  entry: NonNullable<ItemBody['entry']>;
}): VNode {
  const { id, feedId } = row;
  const shown = useEntry(row);
  const notes = useStored(
    useCallback(() => readQuotingNotes(id), [id]),
    'notes',
  );
  const done = shown && entry.fields && doneAction(shown);
  const noteId = notes?.[0]?.id;
  return (
    <>
      <p class="entry-facts hint">
        {shown && <Status entry={shown} />}
        {shown?.section && <bdi>{shown.section}</bdi>}
        {shown === null && t.lists.noLongerListed}
      </p>
      <div class="button-row entry-controls">
        {done && <TextButton icon={done.icon} label={done.label} onClick={done.run} />}
        {entry.fields && (
          <TextButton
            icon={NotebookPen}
            label={noteId ? t.lists.openNote : t.lists.writeNote}
            disabled={!notes}
            onClick={() => attempt(openNote(row, noteId))}
          />
        )}
        {shown?.subListId && (
          <TextButton
            icon={List}
            label={t.lists.openList}
            onClick={() => navigate(listPath({ filter: 'all', feedId, via: id }))}
          />
        )}
      </div>
    </>
  );
}
