import { FAILSAFE_SCHEMA, load } from 'js-yaml';
import { isObject, isYes, textIn, type LooseObject } from '../loose-values';
import { dateOf, type ParsedNote } from './model';

export interface FrontMatter {
  fields: Partial<ParsedNote>;
  /** The lines that say what a note here has no field for, as they were written. */
  others: string;
  /** What follows it. */
  text: string;
}

const BLOCK = /^\s*---[ \t]*\n((?:[^]*?\n)??)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
/** A line that starts a key: not indented, and neither a comment nor an item of a list. */
const BEFORE_KEY = /^(?=[^\s#\-\]}].*:)/m;

type Reader = (value: unknown) => Partial<ParsedNote> | null;

function namesIn(value: unknown, separator: RegExp): string[] | null {
  const names: unknown[] = Array.isArray(value) ? value : [value];
  if (names.some((name) => typeof name === 'object' && name !== null)) return null;
  return Array.isArray(value) ? names.map(textIn) : textIn(value).split(separator);
}

function readDate(field: 'created' | 'updated'): Reader {
  return (value) => (value && !dateOf(value) ? null : { [field]: dateOf(value) });
}

const readTags: Reader = (value) => {
  const tags = namesIn(value, textIn(value).includes(',') ? /,/ : /\s/);
  return tags && { tags: tags.map((name) => name.trim().replace(/^#/, '')) };
};

const readAliases: Reader = (value) => {
  const aliases = namesIn(value, /,/);
  return aliases && { aliases };
};

/** By key, in lower case and without separators. A reader gives null for a value that it cannot use. */
const READERS: [RegExp, Reader][] = [
  [/^title$/, (value) => (value && typeof value === 'object' ? null : { title: textIn(value) })],
  [/^tags?$/, readTags],
  [/^alias(?:es)?$/, readAliases],
  [/^(?:date)?created(?:at)?$|^(?:creation)?date$/, readDate('created')],
  [/^(?:date|last)?(?:updated|modified)(?:at)?$|^lastmod$/, readDate('updated')],
  [/^pinned$/, (value) => ({ pinned: isYes(value) })],
  [/^archived$/, (value) => ({ archived: isYes(value) })],
  [/^(?:trashed|deleted)$/, (value) => ({ trashed: isYes(value) })],
];

/** Every value is read as text, so that a title such as 1.10 or No stays as it is. */
function parse(yaml: string): LooseObject | null {
  try {
    const value = load(yaml, { schema: FAILSAFE_SCHEMA, maxAliases: 0 });
    return isObject(value) ? value : null;
  } catch {
    return null;
  }
}

/** People write `title: Re: plans` and `tags: #a #b`, which YAML refuses or takes for a comment. */
function keyAndValue(entry: string): [string, unknown] | undefined {
  const [, key, line] = /^([\w -]+):[ \t]+(\S.*?)\s*$/.exec(entry) ?? [];
  const [parsed] = Object.entries(parse(entry.replace(/^(\s*- +)#/gm, '$1')) ?? {});
  return key && (!parsed || line?.startsWith('#')) ? [key, line] : parsed;
}

/** Each key is read alone, so that one which is not valid YAML spoils no other. Null when there is none. */
export function readFrontMatter(source: string): FrontMatter | null {
  const [block, yaml = ''] = BLOCK.exec(source) ?? [];
  if (!block) return null;
  const entries = yaml.split(BEFORE_KEY).filter((entry) => entry.trim());
  const pairs = entries.map(keyAndValue);
  // Two rules with prose between them are not front matter.
  if (entries.length > 0 && !pairs[/^\s*#/.test(yaml) ? 1 : 0]) return null;

  const fields: Partial<ParsedNote> = {};
  const others = entries.filter((_, index) => {
    const [key = '', value] = pairs[index] ?? [];
    const name = key.toLowerCase().replace(/[\s_-]/g, '');
    const read = READERS.find(([pattern]) => pattern.test(name))?.[1](value);
    const yieldsToCreated = name === 'date' && /^created\s*:/im.test(yaml);
    if (!read || yieldsToCreated || Object.keys(read).some((field) => field in fields)) return true;
    Object.assign(fields, read);
    return false;
  });
  return { fields, others: others.join('').trimEnd(), text: source.slice(block.length) };
}
