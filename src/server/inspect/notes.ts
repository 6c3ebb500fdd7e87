import { openAsBlob } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, join, resolve, sep } from 'node:path';
import { fileOf, readBlob, type InputFile } from '../../formats/archive/file';
import type { Finding, NoteFormat, ParsedNote } from '../../formats/notes/model';
import { readNotes } from '../../formats/notes/read';
import { describeProblem } from '../../formats/problem';

export type ListedNote = Pick<
  ParsedNote,
  'title' | 'body' | 'tags' | 'pinned' | 'trashed' | 'created' | 'updated'
>;

export interface NotesReport {
  kind: NoteFormat | 'backup' | 'mixed';
  notes: ListedNote[];
  skipped: { name: string; reason: string }[];
  warnings: string[];
}

/** A file or all that is in a folder, unread. Null for anything else, such as a pipe or a mistyped path. */
export async function filesAt(path: string): Promise<InputFile[] | null> {
  const found = await stat(path).catch(() => null);
  const name = basename(resolve(path));
  if (found?.isFile()) return [fileOf(await openAsBlob(path), name)];
  if (!found?.isDirectory()) return null;
  const files: InputFile[] = [];
  for (const inside of (await readdir(path, { recursive: true })).toSorted()) {
    const isFile = (await stat(join(path, inside)).catch(() => null))?.isFile();
    if (isFile)
      files.push(fileOf(await openAsBlob(join(path, inside)), `${name}/${inside.replaceAll(sep, '/')}`));
  }
  return files;
}

function mayBeFeed(finding: Finding): boolean {
  if (finding.kind !== 'skipped') return ['opml', 'feed', 'xml'].includes(finding.kind);
  return finding.problem.code === 'not-notes' && finding.problem.found !== 'xml';
}

/** Null for a lone file that is no kind of notes, which the reader of feeds can say more about. */
export async function notesReport(files: InputFile[]): Promise<NotesReport | null> {
  const kinds = new Set<NotesReport['kind']>();
  const found: Omit<NotesReport, 'kind'> = { notes: [], skipped: [], warnings: [] };
  const isInput = ({ path }: InputFile): boolean =>
    files.length === 1 && path === files[0]?.path && !path.includes('/');
  for await (const finding of readNotes(files)) {
    const name = finding.file.path;
    if (isInput(finding.file) && mayBeFeed(finding)) return null;
    if (finding.kind === 'note') {
      const { title, body, tags, pinned, trashed, created, updated, warnings } = finding.note;
      kinds.add(finding.format);
      found.notes.push({ title, body, tags, pinned, trashed, created, updated });
      found.warnings.push(...warnings.map((problem) => `${title || name}: ${describeProblem(problem)}`));
    } else if (finding.kind === 'backup') {
      const { notesInBackup } = await import('./backup');
      kinds.add('backup');
      for await (const note of notesInBackup(await readBlob(finding.file))) found.notes.push(note);
    } else if (finding.kind === 'skipped') {
      found.skipped.push({
        name: finding.title ? `${name}: ${finding.title}` : name,
        reason: describeProblem(finding.problem),
      });
    } else if (finding.kind !== 'copy') {
      found.skipped.push({ name, reason: 'This holds no notes. Inspect it by itself.' });
    }
  }
  if (kinds.has('markdown')) kinds.delete('text');
  const [kind, another] = kinds;
  if (kind) return { kind: another ? 'mixed' : kind, ...found };
  const [first] = found.skipped;
  if (first?.name === files[0]?.path && first) throw new Error(first.reason);
  throw new Error(`No notes were found in it.${first ? ` ${first.name}: ${first.reason}` : ''}`);
}
