import * as Y from 'yjs';
import { hash } from '../store/ids';

/** A tombstone holds only for the text that was deleted, so an edit made elsewhere meanwhile wins over it. */
interface Deletion {
  at: number;
  textHash: string;
}

export interface NoteText {
  title: string;
  body: string;
}

/** A note as a Yjs document. The names of its parts are a stored format. */
export class NoteDoc {
  readonly doc = new Y.Doc();
  readonly title = this.doc.getText('title');
  readonly body = this.doc.getText('body');
  readonly #meta = this.doc.getMap<unknown>('meta');

  apply(updates: Uint8Array[], origin?: unknown): this {
    Y.transact(this.doc, () => updates.forEach((update) => Y.applyUpdate(this.doc, update)), origin, false);
    return this;
  }

  encode(): Uint8Array {
    return Y.encodeStateAsUpdate(this.doc);
  }

  get text(): NoteText {
    return { title: this.title.toJSON(), body: this.body.toJSON() };
  }

  set text({ title, body }: NoteText) {
    this.doc.transact(() => {
      replaceText(this.title, title);
      replaceText(this.body, body);
    });
  }

  get created(): number | undefined {
    return this.#meta.get('created') as number | undefined;
  }

  set created(time: number) {
    this.#meta.set('created', time);
  }

  /** When the note was deleted, if it still is. */
  get deletedAt(): number | undefined {
    const deletion = this.#meta.get('deletion') as Deletion | undefined;
    return deletion && deletion.textHash === this.textHash() ? deletion.at : undefined;
  }

  delete(): void {
    this.#meta.set('deletion', { at: Date.now(), textHash: this.textHash() } satisfies Deletion);
  }

  restore(): void {
    this.#meta.delete('deletion');
  }

  textHash(): string {
    const { title, body } = this.text;
    return hash(`${title}\n${body}`);
  }
}

const isLowSurrogate = (text: string, index: number): boolean => (text.charCodeAt(index) & 0xfc00) === 0xdc00;

/** Changes only the stretch that differs, so that edits made elsewhere around it still merge. */
export function replaceText(target: Y.Text, next: string, origin?: unknown): void {
  const current = target.toJSON();
  const shorter = Math.min(current.length, next.length);
  let start = 0;
  while (start < shorter && current[start] === next[start]) start++;
  let tail = 0;
  while (start + tail < shorter && current.at(-1 - tail) === next.at(-1 - tail)) tail++;
  // Yjs turns half of a surrogate pair into a replacement character.
  if (start > 0 && isLowSurrogate(current, start)) start--;
  if (tail > 0 && isLowSurrogate(current, current.length - tail)) tail--;
  target.doc?.transact(() => {
    target.delete(start, current.length - tail - start);
    target.insert(start, next.slice(start, next.length - tail));
  }, origin);
}
