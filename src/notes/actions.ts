import { logActivity } from '../store/activity';
import { randomId } from '../store/ids';
import { listIds } from '../store/lists';
import { nameKey, readTags, ROW_LISTS } from '../store/note-lists';
import { askForText } from '../ui/ask';
import { t } from '../ui/messages';
import { progressToast } from '../ui/progress';
import { offerUndo } from '../ui/toast';
import { MAX_BODY_LENGTH, MAX_TAG_LENGTH } from './limits';
import type { NoteDoc, NoteFlag, NoteText } from './model/note-doc';
import { headline } from './model/note-row';
import { changeNote, type OpenNote } from './open-note';

const NOTES_AT_ONCE = 20;

/** Changes a note, and returns what changes it back. */
type Reversible = (note: OpenNote) => (later: OpenNote) => void;

async function changeEach<Result>(
  ids: string[],
  change: (note: OpenNote) => Result,
): Promise<Map<string, Result>> {
  const { signal, onProgress } = progressToast();
  const results = new Map<string, Result>();
  for (let start = 0; start < ids.length && !signal.aborted; start += NOTES_AT_ONCE) {
    onProgress({ done: start, total: ids.length });
    const batch = ids.slice(start, start + NOTES_AT_ONCE);
    await Promise.all(batch.map(async (id) => results.set(id, await changeNote(id, change))));
  }
  return results;
}

async function changeWithUndo(
  ids: string[],
  change: Reversible,
  describe: (count: number) => string,
): Promise<void> {
  const reversals = await changeEach(ids, change);
  offerUndo(describe(reversals.size), () =>
    changeEach([...reversals.keys()], (note) => reversals.get(note.id)?.(note)),
  );
}

export function markNotes(ids: string[], flag: Exclude<NoteFlag, 'inbox'>, value: boolean): Promise<void> {
  const change: Reversible = (note) => {
    const before = note.is(flag);
    note.mark(flag, value);
    return (later) => later.mark(flag, before);
  };
  return changeWithUndo(ids, change, t.notes.marked[flag][value ? 'on' : 'off']);
}

export async function deleteNotes(ids: string[]): Promise<void> {
  const titles: string[] = [];
  const change: Reversible = (note) => {
    titles.push(headline(note.latest).title);
    note.delete();
    return (later) => later.restore();
  };
  await changeWithUndo(ids, change, t.notes.deleted);
  const [title = ''] = titles;
  await logActivity(
    titles.length === 1
      ? { kind: 'deleted', title, path: `/notes/${ids[0]}` }
      : { kind: 'deleted', title: '', count: titles.length, path: '/notes?shelf=trash' },
  );
}

export function restoreNotes(ids: string[]): Promise<void> {
  const change: Reversible = (note) => {
    note.restore();
    return (later) => later.delete();
  };
  return changeWithUndo(ids, change, t.notes.restored);
}

export function eraseNotes(ids: string[]): Promise<void> {
  const change: Reversible = (note) => {
    // One that was restored or edited elsewhere since the list was read is spared.
    if (!note.deletion) return () => {};
    note.delete({ forGood: true });
    return (later) => later.delete();
  };
  return changeWithUndo(ids, change, t.notes.erased);
}

export async function emptyTrash(): Promise<void> {
  await eraseNotes(await listIds('notes', ROW_LISTS.shelf('trash', 'edited')));
}

/** Takes one tag or several with commas between. Returns the keys of those that the note did not have. */
export function addTags(note: NoteDoc, typed: string): string[] {
  const added: string[] = [];
  for (const part of typed.split(/[,，、]/)) {
    const tag = part.trim().replace(/^#/, '').slice(0, MAX_TAG_LENGTH);
    const key = nameKey(tag);
    if (!key || note.tags.has(key)) continue;
    note.tags.set(key, tag);
    added.push(key);
  }
  return added;
}

export async function askToTag(ids: string[]): Promise<void> {
  const tag =
    (typed: string): Reversible =>
    (note) => {
      const added = addTags(note, typed);
      return (later) => added.forEach((key) => later.tags.delete(key));
    };
  askForText({
    title: t.notes.addTag,
    label: t.notes.tag,
    initial: '',
    suggestions: await readTags(),
    onAnswer: async (typed) => typed && changeWithUndo(ids, tag(typed), t.notes.tagged),
  });
}

export function setNoteText(id: string, text: NoteText): Promise<NoteText> {
  return changeNote(id, (note) => {
    const before = note.latest;
    note.replaceAll(text);
    return before;
  });
}

export async function replaceWithUndo(id: string, text: NoteText, message: string): Promise<void> {
  const before = await setNoteText(id, text);
  offerUndo(message, () => setNoteText(id, before));
}

/** Adds a paragraph at the end. It throws, and changes nothing, when the note has no room for it. */
export function appendTo(note: NoteDoc, markdown: string): void {
  const body = note.body.toJSON();
  const gap = body === '' || body.endsWith('\n\n') ? '' : body.endsWith('\n') ? '\n' : '\n\n';
  // The editor counts a line break as one character, so the document must too.
  const addition = gap + markdown.replace(/\r\n?/g, '\n');
  if (body.length + addition.length > MAX_BODY_LENGTH) throw new RangeError(t.notes.tooLong(MAX_BODY_LENGTH));
  note.body.insert(body.length, addition);
}

export async function createNote(
  title: string,
  fill?: (note: OpenNote) => void,
  id = randomId(),
): Promise<string> {
  await changeNote(id, (note) =>
    note.doc.transact(() => {
      fill?.(note);
      note.title.insert(0, title.replace(/\s+/g, ' ').trim());
    }),
  );
  return id;
}
