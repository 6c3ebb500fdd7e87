import { database, write } from './database';
import type { NoteSchema } from './note-schema';

export type Share = NoteSchema['shares']['value'];

export async function addShare(share: Share): Promise<void> {
  await write(['shares'], (transaction) => transaction.objectStore('shares').add(share));
}

export async function readNewestShare(): Promise<{ key: number; share: Share } | null> {
  const cursor = await (await database()).transaction('shares').store.openCursor(null, 'prev');
  return cursor && { key: cursor.key, share: cursor.value };
}

export async function removeShare(key: number): Promise<void> {
  await write(['shares'], (transaction) => transaction.objectStore('shares').delete(key));
}
