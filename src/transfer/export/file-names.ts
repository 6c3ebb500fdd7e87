import { toUtf8 } from '../../formats/bytes';

/** File systems allow 255, but Windows counts the folders too, and macOS may store a name decomposed. */
const MAX_STEM_BYTES = 150;
/** What a file system refuses, what ends a link in Obsidian, and what would reverse the text around it. */
const UNSAFE = /[<>:"/\\|?*#^[\]\p{Cc}\p{Cs}\p{Cn}\p{Bidi_Control}\s]+/gu;
/** Windows takes these for devices, whatever follows a dot. */
const RESERVED = /^(con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i;

function shortened(text: string): string {
  let bytes = 0;
  return Array.from(text)
    .filter((character) => (bytes += toUtf8(character).length) <= MAX_STEM_BYTES)
    .join('');
}

/** A name without its extension. A dot at its start would hide the file, and Windows drops one at its end. */
export function safeStem(wanted: string, fallback: string): string {
  const spaced = wanted
    .replace(UNSAFE, ' ')
    .normalize()
    .replace(/^[. ]+/, '');
  return (
    shortened(spaced)
      .replace(/[. ]+$/, '')
      .replace(RESERVED, '$1_') || fallback
  );
}

/** Names with one key would be one file on some system. Lower case comes first, since ẞ folds in two steps. */
const keyOf = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .toLowerCase()
    .toUpperCase()
    .normalize('NFD');

/** Hands out file names that are distinct from one another everywhere. */
export class FileNames {
  /** Each name taken, with the last number tried after it. */
  readonly #taken = new Map<string, number>();

  isFree(name: string): boolean {
    return !this.#taken.has(keyOf(name));
  }

  /** Resolves a clash with a number, and returns the stem to use. */
  claim(stem: string, extension: string): string {
    const key = keyOf(stem + extension);
    let number = this.#taken.get(key) ?? 1;
    let free = stem;
    while (!this.isFree(free + extension)) free = `${stem} (${++number})`;
    this.#taken.set(keyOf(free + extension), 1).set(key, number);
    return free;
  }
}
