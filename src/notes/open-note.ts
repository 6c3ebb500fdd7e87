import * as Y from 'yjs';
import { onChange, touches } from '../store/changes';
import { appendNoteUpdate, readNote } from '../store/notes';
import { stampAfter } from '../store/stamps';
import { Cell } from '../ui/cell';
import { coalesce } from '../ui/timing';
import { attempt } from '../ui/toast';
import { NoteDoc } from './note-doc';
import { rowOf } from './note-row';
import { saveFailures, unsavedNotes } from './unsaved';

const RETRY_MS = 2000;
const FROM_STORE = Symbol('store');

/** Everything in one tab shares one document for each note, so nothing can overwrite unsaved text. */
const openNotes = new Map<string, OpenNote>();

/** A note in memory that writes each edit to the store at once, and takes in what others write there. */
export class OpenNote extends NoteDoc {
  readonly id: string;
  readonly saveState = new Cell<'new' | 'saving' | 'saved' | 'failed'>('new');
  #edited = 0;
  #position = 0;
  #users = 0;
  #isHolding = false;
  #waiting: Uint8Array[] = [];
  readonly #writes = new Set<Promise<void>>();
  #retry: ReturnType<typeof setTimeout> | undefined;
  readonly #stopWatching: () => void;
  readonly #loaded: Promise<void>;

  /** Call `release` when done. A note that is not stored opens blank, and is stored by its first edit. */
  static async open(id: string): Promise<OpenNote> {
    const note = openNotes.get(id) ?? new OpenNote(id);
    openNotes.set(id, note);
    note.#users++;
    try {
      await note.#loaded;
      return note;
    } catch (error) {
      note.release();
      throw error;
    }
  }

  private constructor(id: string) {
    super();
    this.id = id;
    this.#stopWatching = onChange(['notes'], (change) => touches(change, id) && attempt(this.#takeIn()));
    this.#loaded = this.#takeIn().then(() => this.#startSaving());
  }

  release(): void {
    this.#users--;
    this.#closeIfIdle();
  }

  /** While held, others' edits wait in the store. Changing a text field under an IME would break the word. */
  hold(isHolding: boolean): void {
    this.#isHolding = isHolding;
    if (!isHolding) attempt(this.#takeIn());
  }

  async flush(): Promise<boolean> {
    if (this.saveState.value === 'failed') this.#write();
    while (this.#writes.size > 0) await Promise.all(this.#writes);
    return this.saveState.value !== 'failed';
  }

  readonly #takeIn = coalesce(async () => {
    const { row, updates, position } = await readNote(this.id, this.#position);
    if (this.#isHolding) return;
    this.#position = position;
    this.#edited = Math.max(this.#edited, row?.edited ?? 0);
    this.apply(updates, FROM_STORE);
    if (row && this.saveState.value === 'new') this.saveState.value = 'saved';
  });

  #startSaving(): void {
    if (this.saveState.value === 'new') {
      this.created = Date.now();
      this.#waiting.push(this.encode());
    }
    const onTextChange = (_: unknown, transaction: Y.Transaction): void => {
      if (transaction.origin === FROM_STORE) return;
      this.#edited = stampAfter(this.#edited);
      this.restore();
    };
    this.title.observe(onTextChange);
    this.body.observe(onTextChange);
    this.doc.on('update', (update: Uint8Array, origin: unknown) => {
      if (origin === FROM_STORE) return;
      this.#waiting.push(update);
      this.#write();
    });
  }

  #write(): void {
    if (this.#waiting.length === 0) return;
    const update = Y.mergeUpdates(this.#waiting.splice(0));
    unsavedNotes.add(this);
    if (this.saveState.value !== 'failed') this.saveState.value = 'saving';
    const writing = appendNoteUpdate(rowOf(this.id, this, this.#edited), update)
      .catch((error: unknown) => this.#onFailure(update, error))
      .finally(() => {
        this.#writes.delete(writing);
        if (this.#writes.size === 0 && this.#waiting.length === 0) this.#onAllSaved();
      });
    this.#writes.add(writing);
  }

  #onFailure(update: Uint8Array, error: unknown): void {
    this.#waiting.unshift(update);
    this.saveState.value = 'failed';
    saveFailures.value = new Map(saveFailures.value).set(this, error);
    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => this.#write(), RETRY_MS);
  }

  #onAllSaved(): void {
    this.saveState.value = 'saved';
    unsavedNotes.delete(this);
    if (saveFailures.value.has(this)) {
      saveFailures.value = new Map([...saveFailures.value].filter(([note]) => note !== this));
    }
    this.#closeIfIdle();
  }

  #closeIfIdle(): void {
    if (this.#users > 0 || unsavedNotes.has(this)) return;
    this.#stopWatching();
    openNotes.delete(this.id);
  }
}

/** Applies one change to a note that may or may not be on screen. A failed write is shown and retried. */
export async function changeNote<Result>(id: string, change: (note: OpenNote) => Result): Promise<Result> {
  const note = await OpenNote.open(id);
  try {
    const result = change(note);
    await note.flush();
    return result;
  } finally {
    note.release();
  }
}
