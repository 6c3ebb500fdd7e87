import type { InputFile } from '../archive/file';
import { parseLooseJson } from '../loose-json';
import { isObject } from '../loose-values';
import { FormatError } from '../problem';
import { Copies } from './copies';
import { JoplinItems } from './joplin';
import { fromKeepHtml, fromKeepJson, isKeepJson, readKeepNote } from './keep';
import { readTextNote } from './markdown';
import type { Finding, Findings } from './model';
import { Neighbours } from './neighbours';
import { readSimplenote } from './simplenote';

/** Reads texts, JSON and pages as notes. What one of them is may depend on those that were read before it. */
export class Documents {
  readonly #neighbours: Neighbours;
  readonly #joplin: JoplinItems;
  readonly #copies = new Copies();

  constructor(files: InputFile[]) {
    this.#neighbours = new Neighbours(files);
    this.#joplin = new JoplinItems(files);
  }

  /** Such a file is no note itself. */
  isAttached(file: InputFile): boolean {
    return this.#neighbours.attached.has(file);
  }

  async *readText(file: InputFile, text: string): Findings {
    if (this.#copies.isText(file, text)) return yield { kind: 'copy', file };
    const known = await this.#joplin.read(text);
    if (known !== 'no-note')
      yield { kind: 'note', file, ...(await readTextNote(text, file, this.#neighbours, known ?? undefined)) };
  }

  async *readJson(file: InputFile, text: string): Findings {
    const { value, cutOff } = parseLooseJson(text);
    const keepNotes = [value].flat().filter(isKeepJson);
    const simpleNotes = readSimplenote(value);
    if (isObject(value) && 'items' in value && keepNotes.length === 0) return yield { kind: 'feed', file };
    if (cutOff && !simpleNotes?.length) throw new FormatError({ code: 'damaged', format: 'JSON' });
    if (simpleNotes) {
      this.#copies.sawSimplenote(file, simpleNotes);
      for (const note of simpleNotes) yield { kind: 'note', file, format: 'simplenote', note };
      if (cutOff) yield { kind: 'skipped', file, problem: { code: 'cut-off' } };
    } else if (keepNotes.length > 0) {
      for (const fields of keepNotes) {
        const note = await readKeepNote(fromKeepJson(fields), file, this.#neighbours);
        this.#copies.sawKeep(file, note, true);
        yield { kind: 'note', file, format: 'keep', note };
      }
    } else throw new FormatError({ code: 'not-notes', found: 'json' });
  }

  async readPage(file: InputFile, html: string): Promise<Finding> {
    if (this.#copies.isBesideKeepJson(file) && /class="note\b/.test(html)) return { kind: 'copy', file };
    const keep = fromKeepHtml(html);
    if (!keep) throw new FormatError({ code: 'not-notes', found: 'web-page' });
    const note = await readKeepNote(keep, file, this.#neighbours);
    this.#copies.sawKeep(file, note, false);
    return this.#copies.isKeepPage(note)
      ? { kind: 'copy', file }
      : { kind: 'note', file, format: 'keep', note };
  }
}
