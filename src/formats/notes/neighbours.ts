import { MAX_ATTACHMENT_BYTES } from '../../notes/limits';
import { unescapeAddress } from '../addresses';
import { folderOf, nameOf, withoutExtension, type InputFile } from '../archive/file';
import { AttachmentBuilder, tooLarge, type Attached } from './attachments';
import type { ParsedAttachment } from './model';

/** macOS takes accents apart in names, and most systems ignore their case. */
const keyOf = (path: string): string => path.normalize().toLowerCase();

function joinPath(folder: string, relative: string): string {
  const segments: string[] = [];
  for (const segment of (folder + relative).split(/[/\\]/)) {
    if (segment === '..') segments.pop();
    else if (segment && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

/** The files that were chosen together, among which a note's pictures and links are looked for. */
export class Neighbours {
  /** The files that some note has attached, and which are therefore no notes themselves. */
  readonly attached = new Set<InputFile>();
  readonly #byPath = new Map<string, InputFile>();
  /** Under their names and their names without an extension. The order does not depend on the device. */
  readonly #byName = new Map<string, InputFile[]>();
  readonly #vaults: string[];

  constructor(files: InputFile[]) {
    const sorted = files.toSorted(
      (left, right) => left.path.length - right.path.length || (left.path < right.path ? -1 : 1),
    );
    for (const file of sorted) {
      this.#byPath.set(keyOf(file.path), file);
      const name = keyOf(nameOf(file.path));
      for (const key of new Set([name, withoutExtension(name)])) {
        if (!this.#byName.get(key)?.push(file)) this.#byName.set(key, [file]);
      }
    }
    this.#vaults = [
      ...new Set(files.flatMap(({ path }) => /^(.*\/)?(?=\.obsidian\/)/.exec(path)?.[0] ?? [])),
    ];
  }

  isInObsidianVault({ path }: InputFile): boolean {
    return this.#vaults.some((vault) => path.startsWith(vault));
  }

  /** By its path from the note, or else by its name anywhere, as Obsidian does and as a split Takeout needs. */
  find(from: InputFile, written: string): InputFile | undefined {
    for (const address of new Set([written, unescapeAddress(written)])) {
      const ending = keyOf(joinPath('', address));
      // Keep names a picture .jpeg and stores it as .jpg.
      const namesakes =
        this.#byName.get(nameOf(ending)) ?? this.#byName.get(nameOf(ending).replace(/\.jpe?g$/, '')) ?? [];
      const found =
        this.#byPath.get(keyOf(joinPath(folderOf(from.path), address))) ??
        namesakes.find(({ path }) => keyOf(path).endsWith(`/${ending}`)) ??
        // Beside each of Joplin's resources is a Markdown file of the same name that describes it.
        namesakes.find(({ path }) => !path.endsWith('.md')) ??
        namesakes[0];
      if (found) return found;
    }
    return undefined;
  }

  async attach(
    from: InputFile,
    address: string,
    to: Attached,
    type?: string,
  ): Promise<ParsedAttachment | undefined> {
    if (/^data:/i.test(address)) return to.takeEmbedded(address);
    const file = this.find(from, address);
    if (!file || file === from) return to.miss(nameOf(unescapeAddress(address)));
    const name = nameOf(file.path);
    this.attached.add(file);
    if (file.size > MAX_ATTACHMENT_BYTES) return void to.warnings.push(tooLarge(name));
    const builder = new AttachmentBuilder();
    try {
      for await (const chunk of file.chunks()) builder.add(chunk);
    } catch {
      return to.miss(name);
    }
    return to.take(builder, name, type);
  }
}
