// The worker's side of importing.
import { openFeedFile } from '../../feeds/lists/open-file';
import { importOpml } from '../../feeds/opml/transfer';
import { fileOf, readBlob, readBytes } from '../../formats/archive/file';
import type { Finding } from '../../formats/notes/model';
import { readNotes } from '../../formats/notes/read';
import { FormatError } from '../../formats/problem';
import { headline } from '../../notes/model/note-row';
import { logActivity } from '../../store/activity';
import { addNotes } from '../../store/add-notes';
import type { JobContext } from '../../workers/calls';
import { restoreBackup } from '../backup/restore';
import { buildNote } from './build';
import { surveyLibrary } from './library';
import type { ChosenFile, ImportResult } from './result';

const NOTES_PER_WRITE = 250;
const BYTES_PER_WRITE = 16_000_000;

type Built = ReturnType<typeof buildNote>;

/** Writes notes in batches, one batch while the next is being read. */
class Writer {
  #batch: Built[] = [];
  #bytes = 0;
  #writing: Promise<void> = Promise.resolve();

  constructor(readonly result: ImportResult) {}

  async add(note: Built): Promise<void> {
    this.#bytes += note.attachments.reduce((sum, { blob }) => sum + blob.size, note.update.length);
    if (this.#batch.push(note) >= NOTES_PER_WRITE || this.#bytes >= BYTES_PER_WRITE) await this.#send();
  }

  async finish(): Promise<void> {
    await this.#send();
    await this.#writing;
  }

  async #send(): Promise<void> {
    await this.#writing;
    this.#bytes = 0;
    this.#writing = this.#write(this.#batch.splice(0));
    // A failure is thrown when the write is next waited for.
    this.#writing.catch(() => {});
  }

  async #write(batch: Built[]): Promise<void> {
    const added = new Set(batch.length > 0 ? await addNotes(batch) : []);
    for (const note of batch) {
      const { id, title } = note.row;
      if (added.has(note)) this.result.imported.push({ id, title, fingerprint: note.fingerprint });
      else this.result.alreadyThere.push(title);
    }
  }
}

async function takeOther(
  finding: Exclude<Finding, { kind: 'note' }>,
  result: ImportResult,
  context: JobContext,
): Promise<unknown> {
  const name = finding.file.path;
  switch (finding.kind) {
    case 'copy':
      return result.copies.push(name);
    case 'skipped':
      return result.skipped.push({
        name: finding.title ? `${name}: ${finding.title}` : name,
        problem: finding.problem,
      });
    case 'opml': {
      const outcome = await importOpml(await readBlob(finding.file, context.signal));
      return 'problem' in outcome
        ? result.skipped.push({ name, ...outcome })
        : result.subscriptions.push(outcome);
    }
    case 'backup':
      return result.backups.push(await restoreBackup(await readBlob(finding.file, context.signal), context));
    default: {
      // XML that merely lies in a folder of notes is not meant as a subscription.
      const outcome = name.includes('/')
        ? null
        : await openFeedFile({ name, bytes: await readBytes(finding.file) });
      if (outcome?.kind === 'opened') return result.opened.push(outcome.title);
      if (!outcome) return result.skipped.push({ name, problem: { code: 'not-notes', found: finding.kind } });
      const { problem } = outcome;
      return result.skipped.push({
        name,
        problem: problem.kind === 'format' ? problem.format : { code: 'unreadable', cause: problem.kind },
      });
    }
  }
}

/** Never rejects: Cancel and a full disk are told in the result, with what was imported until then. */
export async function importFiles(chosen: ChosenFile[], context: JobContext): Promise<ImportResult> {
  const result: ImportResult = {
    imported: [],
    alreadyThere: [],
    skipped: [],
    incomplete: [],
    copies: [],
    subscriptions: [],
    opened: [],
    backups: [],
  };
  const files = chosen.map(({ file, path }) => fileOf(file, path, file.lastModified));
  const writer = new Writer(result);
  try {
    try {
      const place = await surveyLibrary();
      for await (const finding of readNotes(files, context)) {
        if (finding.kind !== 'note') {
          await takeOther(finding, result, context).catch((error: unknown) => {
            if (!(error instanceof FormatError)) throw error;
            result.skipped.push({ name: finding.file.path, problem: error.problem });
          });
          continue;
        }
        const { note, file } = finding;
        const id = await place(note);
        if (!id) {
          result.alreadyThere.push(headline(note).title);
          continue;
        }
        const built = buildNote(id, note, Math.min(file.modified ?? Infinity, Date.now()));
        for (const problem of note.warnings) result.incomplete.push({ name: built.row.title, problem });
        await writer.add(built);
      }
    } finally {
      await writer.finish();
      const count = result.imported.length;
      if (count > 0) await logActivity({ kind: 'imported', title: '', path: '/notes', count });
    }
  } catch (error) {
    result.stopped = error === context.signal.reason ? 'cancelled' : { error };
  }
  return result;
}
