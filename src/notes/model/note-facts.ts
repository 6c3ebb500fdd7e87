import type { ListKey } from '../../store/list-keys';
import { FACT_LISTS, nameKey, NOTE_ORDERS } from '../../store/note-lists';
import type { NoteFacts, NoteRow } from '../../store/note-schema';
import { clipTitle, findAttachments, findLinks, findTags, namesMeantBy } from '../markdown/scan';
import { openTasksIn } from '../tasks/task-lines';
import type { NoteDoc } from './note-doc';
import { isLive, sortKey } from './note-row';

function liveFacts(
  row: NoteRow,
  note: NoteDoc,
  body: string,
): Pick<NoteFacts, 'tags' | 'openTasks' | 'clips' | 'lists'> {
  const tags = [...new Map([...findTags(body), ...row.tags].map((tag) => [nameKey(tag), tag])).values()];
  const openTasks = openTasksIn(note, body);
  // Deleting a quotation from the text ends its clip.
  const clips = [...note.clips]
    .filter(([id]) => body.includes(clipTitle(id)))
    .map(([id, clip]) => ({ ...clip, id }));
  const newestFirst = new Set([
    ...findLinks(body).flatMap(({ text }) => namesMeantBy(text).map(FACT_LISTS.linkingTo)),
    ...[...note.formerNames.keys()].map(FACT_LISTS.formerlyNamed),
    ...clips.map(({ itemId }) => FACT_LISTS.quoting(itemId)),
    ...(openTasks.length > 0 ? [FACT_LISTS.withTasks] : []),
  ]);
  const lists = [
    ...[...newestFirst].map((name): ListKey => [name, -row.edited, row.id]),
    ...tags.flatMap((tag): ListKey[] => [
      [FACT_LISTS.tags, nameKey(tag), tag, row.id],
      ...NOTE_ORDERS.map((order): ListKey => [FACT_LISTS.tagged(tag, order), ...sortKey(row, order)]),
    ]),
  ];
  return { tags, openTasks, clips, lists };
}

/** `before` is what was last stored for the note, which knows how long it has been in the trash. */
export function factsOf(row: NoteRow, note: NoteDoc, before?: NoteFacts): NoteFacts {
  const { id, title } = row;
  const body = note.body.toJSON();
  const files = [...new Set(findAttachments(body))].map((file): ListKey => [FACT_LISTS.using(file), id]);
  if (isLive(row)) {
    const facts = liveFacts(row, note, body);
    return { ...facts, id, title, discardedAt: null, lists: [...facts.lists, ...files] };
  }
  const isStillWaiting = row.shelf !== 'erased' && before?.discardedAt;
  const discardedAt = isStillWaiting || Date.now();
  return {
    id,
    title,
    tags: [],
    openTasks: [],
    clips: [],
    discardedAt,
    lists: [[FACT_LISTS.discarded, id], ...files],
  };
}
