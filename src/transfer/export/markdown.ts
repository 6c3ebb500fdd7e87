// One note as the text of a Markdown file.
import { ATTACHMENT_SCHEME, findLinks, namesMeantBy } from '../../notes/markdown/scan';

export interface FrontMatter {
  title: string;
  tags: string[];
  aliases: string[];
  created: Date;
  updated: Date;
  pinned: boolean;
  archived: boolean;
  trashed: boolean;
}

/** A JSON string is a YAML one, once the few characters that YAML does not allow bare are escaped too. */
function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function yamlLines(name: string, value: FrontMatter[keyof FrontMatter]): string[] {
  if (typeof value === 'string') return [`${name}: ${quoted(value)}`];
  if (value instanceof Date) return [`${name}: ${value.toISOString()}`];
  if (typeof value === 'boolean') return value ? [`${name}: true`] : [];
  return value.length > 0 ? [`${name}:`, ...value.map((item) => `  - ${quoted(item)}`)] : [];
}

/** An empty list and a flag that is off are left out. An empty title is not, or the file's name would pass for it. */
export function withFrontMatter(matter: FrontMatter, body: string): string {
  const names = Object.keys(matter) as (keyof FrontMatter)[];
  return ['---', ...names.flatMap((name) => yamlLines(name, matter[name])), '---', body].join('\n');
}

const ATTACHMENT_LINK = new RegExp(String.raw`(?<=\]\(<?)${ATTACHMENT_SCHEME}(\w+)`, 'g');

/** Points links at the exported files. One to a file that is not on this device stays as it is. */
export function withAttachmentPaths(body: string, pathOf: (id: string) => string | undefined): string {
  const encode = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return body.replace(
    ATTACHMENT_LINK,
    (written, id: string) => pathOf(id)?.replace(/[ %()&`]/g, encode) ?? written,
  );
}

/** From the line of dashes under a table's heading to the next blank line. */
const TABLE_ROWS = /^(?=.*\|)(?=.*-)[-|: \t>]+$(?:\n.*\S.*)*/gm;

function tableSpans(body: string): [from: number, to: number][] {
  return Array.from(body.matchAll(TABLE_ROWS), ({ 0: rows, index }) => [
    body.lastIndexOf('\n', index - 2) + 1,
    index + rows.length,
  ]);
}

/**
 * Obsidian follows a link only by a file's name, never by a title or an alias. Where they differ, `[[Q: why]]`
 * becomes `[[Q why|Q: why]]`, which reads the same.
 */
export async function withFileLinks(
  body: string,
  stemOf: (name: string) => Promise<string | undefined>,
): Promise<string> {
  const tables = tableSpans(body);
  let [result, position] = ['', 0];
  for (const { text, from } of findLinks(body)) {
    const [whole = '', beforeHeading = whole] = namesMeantBy(text.trim());
    const stem = await stemOf(whole);
    if (!stem) continue;
    const name = stem === (await stemOf(beforeHeading)) ? beforeHeading : whole;
    if (name.toLowerCase() === stem.toLowerCase()) continue;
    const to = from + text.length;
    const bar = tables.some(([start, end]) => start <= from && from < end) ? '\\|' : '|';
    const label = body.startsWith(']]', to) ? bar + text : '';
    result += body.slice(position, from) + stem + whole.slice(name.length) + label;
    position = to;
  }
  return result + body.slice(position);
}
