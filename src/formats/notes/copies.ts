import { folderOf, nameOf, withoutExtension, type InputFile } from '../archive/file';
import { cleanText, type ParsedNote } from './model';
import { splitTags, splitTitle } from './simplenote';

const LONGEST_LABEL = 50;

/** The same for a note's JSON and its page, which differ in spacing and in how they hold pictures. */
const gist = ({ title, body }: Pick<ParsedNote, 'title' | 'body'>): string =>
  `${title}\n${body.replace(/!?\[.*\]\(attachment:\w+\)/g, '').slice(0, 2000)}`.replace(/\s+/g, '');

/** Takeout holds each note as JSON and as a page, and lists its labels; Simplenote adds a text file for each. */
export class Copies {
  readonly #keepPaths = new Set<string>();
  readonly #gists = new Set<string>();
  readonly #labelsByFolder = new Map<string, Set<string>>();
  /** By the folder of the export, which is the one above its JSON's. */
  readonly #simplenoteTitles = new Map<string, Set<string>>();

  sawKeep({ path }: InputFile, note: ParsedNote, isJson: boolean): void {
    const labels = this.#labelsByFolder.get(folderOf(path)) ?? new Set();
    this.#labelsByFolder.set(folderOf(path), labels);
    for (const label of note.tags) labels.add(label);
    if (!isJson) return;
    this.#keepPaths.add(withoutExtension(path));
    if (gist(note)) this.#gists.add(gist(note));
  }

  sawSimplenote({ path }: InputFile, notes: ParsedNote[]): void {
    this.#simplenoteTitles.set(
      folderOf(folderOf(path).slice(0, -1)),
      new Set(notes.map(({ title }) => title)),
    );
    for (const note of notes) this.#gists.add(gist(note));
  }

  isBesideKeepJson({ path }: InputFile): boolean {
    return this.#keepPaths.has(withoutExtension(path));
  }

  isKeepPage(note: ParsedNote): boolean {
    return this.#gists.has(gist(note));
  }

  isText({ path }: InputFile, source: string): boolean {
    if (this.#labelsByFolder.size + this.#simplenoteTitles.size === 0) return false;
    const text = cleanText(source);
    return this.#isLabelList(path, text) || this.#isSimplenoteText(path, text);
  }

  #isLabelList(path: string, text: string): boolean {
    const labels = this.#labelsByFolder.get(folderOf(path));
    const lines = text.trim().split('\n');
    if (!labels || lines.some((line) => !line || line.length > LONGEST_LABEL)) return false;
    // Labels that no note has can be told from a short list only by the file's name.
    const used = lines.filter((line) => labels.has(line.trim())).length;
    return used * 2 >= lines.length || (used > 1 && used === labels.size) || nameOf(path) === 'Labels.txt';
  }

  #isSimplenoteText(path: string, text: string): boolean {
    const note = splitTitle(splitTags(text).body);
    if (this.#gists.has(gist(note))) return true;
    return [...this.#simplenoteTitles].some(
      ([folder, titles]) => folder && path.startsWith(folder) && note.title && titles.has(note.title.trim()),
    );
  }
}
