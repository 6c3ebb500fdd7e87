import { database, write } from './database';
import type { NoteVersion } from './note-schema';

export const versionRange = (noteId: string): IDBKeyRange => IDBKeyRange.bound([noteId], [noteId, []]);

/** Newest first. */
export async function readVersionTimes(noteId: string): Promise<number[]> {
  const keys = await (await database()).getAllKeys('noteVersions', versionRange(noteId));
  return keys.map(([, time]) => time).toReversed();
}

export async function readVersion(noteId: string, time: number): Promise<NoteVersion | undefined> {
  return (await database()).get('noteVersions', [noteId, time]);
}

export async function deleteVersions(noteId: string, times: number[]): Promise<void> {
  if (times.length === 0) return;
  await write(['noteVersions'], (transaction) =>
    Promise.all(times.map((time) => transaction.objectStore('noteVersions').delete([noteId, time]))),
  );
}
