import { announce } from './changes';
import { write, type Transaction } from './database';
import { readAllByKey } from './paging';

/** Where the reader was: the screen, and the scroll offsets and cursors of recent ones. */
export interface Place {
  path: string;
  positions: [key: string, position: number[]][];
}

/** These belong to one device and never sync. */
export interface Settings {
  language: 'system' | 'en' | 'ja';
  theme: 'system' | 'light' | 'dark';
  /** Of the text in notes and articles, in percent. */
  textSize: number;
  noteOrder: 'edited' | 'created' | 'title';
  /** What stands in the "New task" box, not yet entered. */
  taskDraft: string;
  /** How often feeds are due, in minutes. Zero leaves refreshing to the reader. */
  refreshMinutes: number;
  /** How much room pictures may take, in megabytes. Zero stores none. */
  pictureMegabytes: number;
  /** When a picture last found the disk full. */
  diskFullAt: number;
  /** How long read items stay, in days. Zero keeps them for ever. */
  keepReadDays: number;
  /** When old items were last cleaned up. */
  cleanedAt: number | null;
  /** Whether a refresh in the background tells of new items. */
  notifiesOfItems: boolean;
  /** Folders that are folded shut, by path. */
  closedFolders: string[];
  backedUpAt: number | null;
  /** When the reminder to back up is next due. */
  remindsAt: number | null;
  /** Whether this is the database that the cookie of `transfer/backup/eviction.ts` stands for. */
  isTraced: boolean;
  accessCode: string | null;
  place: Place | null;
}

export const DEFAULT_SETTINGS: Settings = {
  language: 'system',
  theme: 'system',
  textSize: 100,
  noteOrder: 'edited',
  taskDraft: '',
  refreshMinutes: 30,
  pictureMegabytes: 200,
  diskFullAt: 0,
  keepReadDays: 90,
  cleanedAt: null,
  notifiesOfItems: false,
  closedFolders: [],
  backedUpAt: null,
  remindsAt: null,
  isTraced: false,
  accessCode: null,
  place: null,
};

export async function readSettings(): Promise<Settings> {
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(await readAllByKey('settings')) };
}

export async function writeSetting<Name extends keyof Settings>(
  name: Name,
  value: Settings[Name],
): Promise<void> {
  const put = (transaction: Transaction): Promise<unknown> => {
    const request = transaction.objectStore('settings').put(value, name);
    transaction.commit();
    return request;
  };
  // The place changes with every tap and scroll. Only the next launch reads it, and a power cut may take it.
  const isPlace = name === 'place';
  await write(['settings'], put, isPlace ? 'relaxed' : 'strict');
  if (!isPlace) announce('settings', [name]);
}
