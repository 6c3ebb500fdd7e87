import type { IDBPDatabase } from 'idb';
import type { Schema } from './schema';

/**
 * Step N takes the database from version N to N + 1. A released step never changes, and a new one only
 * adds: a tab still running the last release goes on writing to the upgraded database.
 */
export const migrations: ((database: IDBPDatabase<Schema>) => void)[] = [
  (database) => {
    for (const name of ['notes', 'noteFacts', 'items', 'activity'] as const) {
      database.createObjectStore(name, { keyPath: 'id' }).createIndex('lists', 'lists', { multiEntry: true });
    }
    database.createObjectStore('noteUpdates', { autoIncrement: true }).createIndex('noteId', 'noteId');
    database.createObjectStore('noteVersions', { keyPath: ['noteId', 'time'] });
    database.createObjectStore('attachments', { keyPath: 'id' }).createIndex('noteId', 'noteId');
    for (const name of ['erasedNotes', 'syncState', 'outbox', 'receipts', 'loosePieces'] as const) {
      database.createObjectStore(name);
    }
    database.createObjectStore('shares', { autoIncrement: true });
    for (const name of ['subscriptions', 'feedStatus', 'itemBodies', 'itemStates', 'sightings'] as const) {
      database.createObjectStore(name, { keyPath: 'id' });
    }
    database.createObjectStore('rules', { keyPath: 'id' });
    database.createObjectStore('xmlLists', { keyPath: 'id' });
    database.createObjectStore('xmlListSources');
    for (const name of ['unsettledNotes', 'itemCounts', 'unreadCounts', 'settings'] as const)
      database.createObjectStore(name);
    for (const name of ['fullTexts', 'misses', 'pictures', 'pictureSizes', 'downloads'] as const) {
      database.createObjectStore(name, { keyPath: 'id' });
    }
    for (const name of ['itemPictures', 'downloadPieces', 'playback'] as const)
      database.createObjectStore(name);
    for (const name of ['notesToIndex', 'itemsToIndex'] as const) {
      database.createObjectStore(name, { autoIncrement: true });
    }
    database.createObjectStore('indexSegments', { keyPath: 'id' });
    for (const name of ['indexVersion', 'indexBlocks'] as const) database.createObjectStore(name);
  },
];
