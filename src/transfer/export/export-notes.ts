// Notes as Markdown files. It runs in the worker.
import { inBatches } from '../../formats/collections';
import { resolveLink } from '../../notes/links/resolve';
import { findAttachments } from '../../notes/markdown/scan';
import { NoteDoc } from '../../notes/model/note-doc';
import { isLive } from '../../notes/model/note-row';
import { settleNotes } from '../../notes/model/settle';
import type { NoteRow } from '../../store/note-schema';
import { readAllNoteRows, readNote } from '../../store/notes';
import type { JobContext } from '../../workers/calls';
import { safeStem, type FileNames } from './file-names';
import { Folder } from './folder';
import { withFileLinks, withFrontMatter, type FrontMatter } from './markdown';
import type { Export } from './packing';

const NOTES_PER_BATCH = 100;

async function readContents(row: NoteRow): Promise<{ matter: FrontMatter; body: string }> {
  const note = new NoteDoc().apply((await readNote(row.id)).updates);
  const { title, body } = note.text;
  const matter = {
    title,
    tags: row.tags,
    aliases: [...note.formerNames.keys()].filter((name) => name !== row.title),
    created: new Date(row.created),
    updated: new Date(row.edited),
    pinned: row.pinned,
    archived: note.is('archived'),
    trashed: row.shelf === 'trash',
  };
  return { matter, body };
}

/** A note whose title can be its file's name gets that name first, and of two such, the one that links lead to. */
function nameNotes(rows: NoteRow[], names: FileNames, untitled: string): Map<string, string> {
  const ranked = rows.toSorted(
    (left, right) => Number(isLive(right)) - Number(isLive(left)) || left.created - right.created,
  );
  const stems = new Map<string, string>();
  for (const isFirstPass of [true, false]) {
    for (const { id, title } of ranked.filter((row) => !stems.has(row.id))) {
      const stem = safeStem(title, untitled);
      if (!isFirstPass || (stem === title && names.isFree(`${stem}.md`)))
        stems.set(id, names.claim(stem, '.md'));
    }
  }
  return stems;
}

/** `untitled` names a file whose own name has nothing usable in it. Null when there are no notes. */
export async function exportAllNotes(
  untitled: string,
  { signal, onProgress }: JobContext,
): Promise<Export | null> {
  await settleNotes();
  const rows = (await readAllNoteRows()).filter((row) => isLive(row) || row.shelf === 'trash');
  if (rows.length === 0) return null;
  const folder = new Folder(untitled, signal);
  const stems = nameNotes(rows, folder.names, untitled);
  const targets = new Map<string, Promise<string | undefined>>();
  const stemOf = async (name: string): Promise<string | undefined> => {
    if (!targets.has(name)) targets.set(name, resolveLink(name));
    return stems.get((await targets.get(name)) ?? '');
  };
  const prepare = async (row: NoteRow): Promise<Parameters<Folder['addNote']>> => {
    const { matter, body } = await readContents(row);
    return [stems.get(row.id) ?? untitled, matter, await withFileLinks(body, stemOf)];
  };
  let done = 0;
  for (const batch of inBatches(rows, NOTES_PER_BATCH)) {
    signal.throwIfAborted();
    for (const note of await Promise.all(batch.map(prepare))) await folder.addNote(...note);
    folder.flush();
    onProgress({ done: (done += batch.length), total: rows.length });
  }
  return folder.finish();
}

/** A Markdown file, or a zip if the note has attachments. Its links to other notes stay as they were written. */
export async function exportNote(
  { id, untitled }: { id: string; untitled: string },
  { signal }: JobContext,
): Promise<(Export & { name: string }) | null> {
  const { row } = await readNote(id);
  if (!row) return null;
  const { matter, body } = await readContents(row);
  const stem = safeStem(row.title, untitled);
  if (findAttachments(body).length === 0) {
    const blob = new Blob([withFrontMatter(matter, body)], { type: 'text/markdown' });
    return { name: `${stem}.md`, blob, unreadable: [] };
  }
  const folder = new Folder(untitled, signal);
  await folder.addNote(stem, matter, body);
  return { ...folder.finish(), name: `${stem}.zip` };
}
