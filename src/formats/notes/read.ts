// Finds the notes in whatever was chosen: files, folders and zips, in any mixture.
import { readBlob, readBytes, type InputFile } from '../archive/file';
import { allowanceFor, openZip, type Allowance } from '../archive/zip';
import { FormatError } from '../problem';
import { Documents } from './documents';
import { MARKDOWN_NAME } from './markdown-links';
import type { Finding, Findings } from './model';
import { checked, problemOf } from './problems';
import { HEAD_BYTES, sniff, type Sniffed } from './sniff';

export interface ReadOptions {
  signal?: AbortSignal;
  /** In bytes. The total grows when an archive is opened. */
  onProgress?: (progress: { done: number; total: number }) => void;
}

const MAX_ARCHIVE_DEPTH = 3;
const READ_AHEAD = 16;
/** What systems and apps leave in folders. Obsidian's trash holds notes. */
const LITTER = /\/(?:__MACOSX\/|\.(?!trash\/|\.?\/)|(?:Thumbs\.db|desktop\.ini)$)|^__MACOSX\/|^\._/i;
const OFFICE_PART = /\/(?:\[Content_Types\]\.xml|META-INF\/(?:container|manifest)\.xml)$/;

/**
 * A name never says what a file is, only when to look at it. Notes come before the files that they may attach,
 * and JSON before the pages and texts that may repeat it.
 */
const TURNS = { markdown: 0, json: 1, other: 2, pageOrText: 3 };
function turnOf({ path }: InputFile): number {
  if (MARKDOWN_NAME.test(path)) return TURNS.markdown;
  return /\.json$/i.test(path) ? TURNS.json : /\.(?:html?|txt)$/i.test(path) ? TURNS.pageOrText : TURNS.other;
}

async function listZip(file: InputFile, allowance: Allowance, signal?: AbortSignal): Promise<InputFile[]> {
  const entries = await openZip(await readBlob(file, signal), file.path, allowance);
  if (entries.some(({ path }) => OFFICE_PART.test(path)))
    throw new FormatError({ code: 'not-notes', found: 'xml' });
  return entries;
}

/** One run over some files that belong together. An archive inside them gets a run of its own. */
class Reading {
  readonly #documents: Documents;
  readonly #turns: InputFile[][] = Object.values(TURNS).map(() => []);
  /** They are reported at the end, unless a note has attached them by then. */
  readonly #refused: Finding[] = [];

  constructor(
    files: InputFile[],
    readonly run: ReadOptions & { allowance: Allowance; done: number; total: number },
    readonly depth: number,
  ) {
    this.#documents = new Documents(files);
    for (const file of files.filter(({ path }) => !LITTER.test(path))) {
      this.#turns[turnOf(file)]?.push(file);
      run.total += file.size;
    }
  }

  #advance(bytes: number): void {
    const { run } = this;
    run.signal?.throwIfAborted();
    run.done += bytes;
    run.onProgress?.({ done: run.done, total: run.total });
  }

  async *findings(): Findings {
    const isAttached = (file: InputFile): boolean => this.#documents.isAttached(file);
    for (const [turn, files] of this.#turns.entries()) {
      for (let start = 0; start < files.length; start += READ_AHEAD) {
        const batch = files.slice(start, start + READ_AHEAD);
        const heads = await Promise.allSettled(
          batch.map(async (file) => (isAttached(file) ? null : readBytes(file, HEAD_BYTES))),
        );
        for (const [index, file] of batch.entries()) {
          const head = heads[index];
          if (head?.status === 'rejected')
            this.#refused.push({ kind: 'skipped', file, problem: problemOf(head.reason) });
          if (head?.status === 'fulfilled' && head.value && !isAttached(file))
            yield* this.#readFile(file, head.value, turn);
          else this.#advance(file.size);
        }
      }
    }
    yield* this.#refused.filter(({ file }) => !isAttached(file));
  }

  async *#readFile(file: InputFile, head: Uint8Array, turn: number): Findings {
    let unread = file.size;
    const advance = (bytes: number): void => {
      unread -= bytes;
      this.#advance(bytes);
    };
    async function* chunks(): ReturnType<InputFile['chunks']> {
      for await (const chunk of file.chunks()) {
        advance(chunk.length);
        yield chunk;
      }
    }
    try {
      const found = await sniff({ ...file, chunks }, head);
      const mayBeCopy = found.kind === 'text' || found.kind === 'web-page';
      if (mayBeCopy && turn !== TURNS.markdown && turn !== TURNS.pageOrText) {
        this.#turns[TURNS.pageOrText]?.push(file);
        this.run.total += file.size;
      } else yield* this.#read(file, found);
    } catch (error) {
      this.run.signal?.throwIfAborted();
      this.#refused.push({ kind: 'skipped', file, problem: problemOf(error) });
    }
    advance(unread);
  }

  async *#read(file: InputFile, found: Sniffed): Findings {
    switch (found.kind) {
      case 'zip':
        if (this.depth >= MAX_ARCHIVE_DEPTH)
          throw new FormatError({ code: 'archives-too-deep', maxDepth: MAX_ARCHIVE_DEPTH });
        return yield* new Reading(
          await listZip(file, this.run.allowance, this.run.signal),
          this.run,
          this.depth + 1,
        ).findings();
      case 'enex':
        return yield* (await import('./enex')).readEnex(file, found.pieces);
      case 'json':
        return yield* this.#documents.readJson(file, found.text);
      case 'web-page':
        return yield await this.#documents.readPage(file, found.text);
      case 'text':
        return yield* this.#documents.readText(file, found.text);
      case 'backup':
      case 'opml':
      case 'feed':
      case 'xml':
        return yield { kind: found.kind, file };
      default:
        throw new FormatError({ code: 'not-notes', found: found.kind });
    }
  }
}

/** Zips that are chosen together are read as one, since Takeout may put a note in one and its picture in the next. */
async function unpackChosen(file: InputFile, allowance: Allowance): Promise<InputFile[] | null> {
  if (file.path.includes('/') || !/\.zip$/i.test(file.path)) return null;
  try {
    const { kind } = await sniff(file, await readBytes(file, HEAD_BYTES));
    return kind === 'zip' ? await listZip(file, allowance) : null;
  } catch {
    // It is tried again in its turn, and reported then.
    return null;
  }
}

/** Only cancelling throws: a file that cannot be read is a finding like any other. */
export async function* readNotes(chosen: InputFile[], options: ReadOptions = {}): Findings {
  const allowance = allowanceFor(chosen.reduce((sum, { size }) => sum + size, 0));
  const groups: InputFile[][] = [];
  for (const file of chosen) groups.push((await unpackChosen(file, allowance)) ?? [file]);
  const depth = groups.some(([first], index) => first !== chosen[index]) ? 1 : 0;
  const reading = new Reading(groups.flat(), { ...options, allowance, done: 0, total: 0 }, depth);
  for await (const finding of reading.findings()) {
    options.signal?.throwIfAborted();
    yield checked(finding);
  }
}
