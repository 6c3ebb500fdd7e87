// What a backup reads and restores beyond the records that sync.
import { announce } from './changes';
import { database, write } from './database';
import { blankStatus, readFeeds } from './feeds';
import { SAVED } from './item-rows';
import { listIds } from './lists';
import { FACT_LISTS, ROW_LISTS } from './note-lists';
import type { NoteVersion } from './note-schema';
import { readNote } from './notes';
import { readKeys } from './paging';

/** A note outside the trash, a subscription, or an article that was saved or starred. */
export async function hasSomethingToKeep(): Promise<boolean> {
  const firsts = await Promise.all([
    listIds('notes', ROW_LISTS.shelf('notes', 'edited'), 1),
    listIds('notes', ROW_LISTS.shelf('archive', 'edited'), 1),
    listIds('items', SAVED, 1),
    listIds('items', 'starred', 1),
  ]);
  return firsts.flat().length > 0 || (await readFeeds()).some(({ subscribed }) => subscribed);
}

export function allVersionKeys(): Promise<[noteId: string, time: number][]> {
  return readKeys('noteVersions');
}

/** A version that is here stays as it is. One whose note is not here is left out, of the result too. */
export async function addVersions(
  versions: NoteVersion[],
): Promise<Map<NoteVersion, 'restored' | 'alreadyThere'>> {
  const outcomes = new Map<NoteVersion, 'restored' | 'alreadyThere'>();
  await write(['notes', 'noteVersions'], (transaction) => {
    const store = transaction.objectStore('noteVersions');
    const add = async (version: NoteVersion): Promise<void> => {
      const [note, existing] = await Promise.all([
        transaction.objectStore('notes').getKey(version.noteId),
        store.getKey([version.noteId, version.time]),
      ]);
      if (!note) return;
      if (!existing) await store.put(version);
      outcomes.set(version, existing ? 'alreadyThere' : 'restored');
    };
    return Promise.all(versions.map(add));
  });
  announce('notes', [...new Set(versions.map(({ noteId }) => noteId))]);
  return outcomes;
}

/** Whether the attachment's note has been erased, and no settled note has taken it over. */
export async function isAttachmentErased(id: string, noteId: string): Promise<boolean> {
  const { row, tombstone } = await readNote(noteId, Infinity);
  return !row && Boolean(tombstone) && (await listIds('noteFacts', FACT_LISTS.using(id), 1)).length === 0;
}

export async function readFeedName(id: string): Promise<string | undefined> {
  return (await (await database()).get('feedStatus', id))?.title;
}

/** Names only the feeds that this device has no name for. */
export async function nameFeeds(names: { id: string; title: string }[]): Promise<void> {
  await write(['feedStatus'], async (transaction) => {
    const store = transaction.objectStore('feedStatus');
    for (const { id, title } of names) {
      const status = (await store.get(id)) ?? blankStatus(id);
      if (!status.title) await store.put({ ...status, title });
    }
  });
  announce('feeds');
}
