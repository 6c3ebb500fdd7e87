import type { OpenNote } from '../../src/notes/open-note';
import type { Device } from './device';
import type { Random } from './random';

export const wordsIn = (text: string) => text.match(/w\d+/g) ?? [];

/** Long enough for a note to be sent as differences. */
const PADDING = `${'.'.repeat(17_000)} `;

/** Makes random edits, in which every word is new, and keeps account of what must be there at the end. */
export class User {
  /** By word, the note that it was typed in. */
  readonly typed = new Map<string, string>();
  readonly deleted = new Set<string>();
  /** Words that stood in a note when it was deleted. Erasing may take them, or an edit elsewhere keep them. */
  readonly trashed = new Set<string>();
  readonly trashedNotes = new Set<string>();
  /** By attachment, its note. */
  readonly attached = new Map<string, string>();
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  async act(device: Device) {
    const random = this.#random;
    const { app } = device;
    const existing = random.pick((await app.readAllNoteRows()).map(({ id }) => id));
    const inNote =
      (change: (note: OpenNote) => void, id = existing ?? `note${this.typed.size}`) =>
      () =>
        app.changeNote(id, (note) => {
          const { clientID } = note.doc;
          note.doc.clientID = random.below(2 ** 32);
          change(note);
          // Or the note would take its own write for another tab's, and still be reading it in the next step.
          note.doc.clientID = clientID;
        });
    const inExisting = (change: (note: OpenNote) => void) => (existing ? inNote(change) : async () => {});
    const number = random.below(3);
    const item = `saved-${number}`;
    await random.weighted<() => Promise<unknown>>([
      [10, inNote((note) => this.#type(note))],
      [2, inNote((note) => this.#type(note, random.oneIn(2) ? PADDING : ''), `note${this.typed.size}`)],
      [3, inExisting((note) => this.#deleteWord(note))],
      [2, inExisting((note) => this.#trash(note))],
      [1, inExisting((note) => note.restore())],
      [1, inExisting((note) => note.mark('pinned', !note.is('pinned')))],
      [1, async () => existing && this.#attach(device, existing)],
      [2, () => this.#eraseWhatIsDue(device)],
      [1, () => app.storeSavedAddress(item, `https://site.example/${number}`, 'Saved')],
      [
        2,
        () =>
          app.setItemState(
            [item],
            random.oneIn(2) ? { read: random.oneIn(2) } : { starred: random.oneIn(2) },
          ),
      ],
      [
        1,
        () =>
          app.changeRule(
            `rule${number}`,
            random.oneIn(2) ? { deleted: true } : { words: [`r${random.below(99)}`] },
          ),
      ],
      [
        2,
        () => {
          const change = random.oneIn(2)
            ? { subscribed: random.oneIn(2) }
            : { customTitle: `t${random.below(99)}` };
          return app.changeSubscriptions([
            [`feed${number}`, { url: `https://site.example/${number}`, ...change }],
          ]);
        },
      ],
    ])();
  }

  #type(note: OpenNote, padding = '') {
    const word = `w${this.typed.size}`;
    const text = this.#random.oneIn(5) ? note.title : note.body;
    const gaps = [0, ...Array.from(text.toJSON().matchAll(/ /g), ({ index }) => index + 1)];
    text.insert(this.#random.pick(gaps)!, `${word} `);
    note.body.insert(0, padding);
    this.typed.set(word, note.id);
  }

  #deleteWord(note: OpenNote) {
    const found = this.#random.pick([...note.body.toJSON().matchAll(/w\d+ /g)]);
    if (!found) return;
    note.body.delete(found.index, found[0].length);
    this.deleted.add(found[0].trim());
    // A note left blank is erased in time, like one in the trash.
    if (wordsIn(note.latest.title + note.latest.body).length === 0) this.trashedNotes.add(note.id);
  }

  #trash(note: OpenNote) {
    note.delete({ forGood: this.#random.oneIn(2) });
    this.trashedNotes.add(note.id);
    for (const word of wordsIn(note.latest.title + note.latest.body)) this.trashed.add(word);
  }

  async #attach({ app }: Device, noteId: string) {
    const id = `file${this.attached.size}`;
    this.attached.set(id, noteId);
    await app.addAttachment({ id, noteId, name: id, blob: new Blob([`The bytes of ${id}`]) });
  }

  async #eraseWhatIsDue(device: Device) {
    await device.app.tidyNotes();
    device.clockSkew += 40 * 86_400_000;
    await device.app.tidyNotes();
  }
}
