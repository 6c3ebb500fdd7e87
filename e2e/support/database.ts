// Direct access to the app's IndexedDB, to fill it faster than typing would and to see what is really stored.
import type { Page } from '@playwright/test';
import { NoteDoc } from '../../src/notes/model/note-doc';
import { rowOf } from '../../src/notes/model/note-row';

/** Runs in the page. Byte arrays travel as `{ base64 }`. */
async function runInStore([storeName, json]: [string, string | null]) {
  const result = <Value>(request: IDBRequest<Value>) =>
    new Promise<Value>((resolve, reject) => {
      request.addEventListener('success', () => resolve(request.result));
      request.addEventListener('error', () => reject(request.error));
    });
  const database = await result(indexedDB.open('commonplace'));
  const store = database.transaction(storeName, json ? 'readwrite' : 'readonly').objectStore(storeName);
  database.close();
  if (!json) return result(store.getAll());
  const decode = (_: string, value: { base64?: string } | null) =>
    value?.base64 ? Uint8Array.from(atob(value.base64), (byte) => byte.charCodeAt(0)) : value;
  for (const record of JSON.parse(json, decode)) store.put(record);
  await new Promise((resolve) => store.transaction.addEventListener('complete', resolve));
  return [];
}

export const readStore = (page: Page, storeName: string) =>
  page.evaluate(runInStore, [storeName, null] as [string, null]);

/** The app must have started once in this profile. Reload afterwards. */
export async function putRecords(page: Page, storeName: string, records: object[]) {
  const encode = (_: string, value: unknown) =>
    value instanceof Uint8Array ? { base64: Buffer.from(value).toString('base64') } : value;
  await page.evaluate(runInStore, [storeName, JSON.stringify(records, encode)] as [string, string]);
}

/** Stores notes so that the first is the last edited. */
export async function seedNotes(page: Page, texts: { title: string; body: string }[], newest = Date.now()) {
  const notes = texts.map((text, index) => {
    const note = new NoteDoc();
    note.text = text;
    note.created = newest - index * 3_600_000;
    return {
      row: rowOf(`seeded${String(index).padStart(10, '0')}`, note, newest - index * 3_600_000),
      update: note.encode(),
    };
  });
  await putRecords(
    page,
    'notes',
    notes.map(({ row }) => row),
  );
  await putRecords(
    page,
    'noteUpdates',
    notes.map(({ row, update }) => ({ noteId: row.id, update })),
  );
  await putRecords(page, 'notesToIndex', [{ ids: notes.map(({ row }) => row.id), change: 'text' }]);
}

/** The stored body of the one note that there is. */
export async function readNoteBody(page: Page) {
  const entries = await readStore(page, 'noteUpdates');
  return new NoteDoc().apply(entries.map(({ update }) => update)).text.body;
}

/** Keeps every other write to a store waiting, until the function that this resolves with is called. */
export async function holdStore(page: Page, storeName: string) {
  const hold = await page.evaluateHandle(async (name) => {
    const opening = indexedDB.open('commonplace');
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    const store = opening.result.transaction(name, 'readwrite').objectStore(name);
    const state = { isHeld: true };
    const keepBusy = () => state.isHeld && store.count().addEventListener('success', keepBusy);
    keepBusy();
    return state;
  }, storeName);
  return () => hold.evaluate((state) => void (state.isHeld = false));
}
