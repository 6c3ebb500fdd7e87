// Joplin's RAW export: every note, notebook, tag and resource is a file named by its id, with its fields at the end.
import { readBytes, type InputFile } from '../archive/file';
import { cleanText, dateOf, type ParsedNote } from './model';

interface JoplinItem {
  title: string;
  body: string;
  fields: Partial<Record<string, string>>;
}

const [NOTE, TAG, TAGGING] = ['1', '5', '6'];
const ITEM_NAME = /(?:^|\/)[\da-f]{32}\.md$/;

function itemIn(source: string): JoplinItem | null {
  if (!/\ntype_: \d+\s*$/.test(source.slice(-20))) return null;
  const blocks = cleanText(source).trimEnd().split('\n\n');
  const lines = (blocks.pop() ?? '').matchAll(/^(\w+): ?(.*)$/gm);
  const fields = Object.fromEntries(Array.from(lines, ([, key = '', value]) => [key, value]));
  return fields.id ? { title: blocks.shift() ?? '', body: blocks.join('\n\n'), fields } : null;
}

async function readTagsByNote(files: InputFile[]): Promise<Map<string, string[]>> {
  const names = new Map<string | undefined, string>();
  const taggings: JoplinItem['fields'][] = [];
  for (const file of files.filter(({ path, size }) => ITEM_NAME.test(path) && size < 2000)) {
    // A file that cannot be read is reported in its own turn.
    const item = itemIn(new TextDecoder().decode(await readBytes(file).catch(() => new Uint8Array())));
    if (item?.fields.type_ === TAG) names.set(item.fields.id, item.title);
    if (item?.fields.type_ === TAGGING) taggings.push(item.fields);
  }
  const tags = new Map<string, string[]>();
  for (const { note_id: note = '', tag_id: tag } of taggings)
    tags.set(note, [...(tags.get(note) ?? []), names.get(tag) ?? '']);
  return tags;
}

export class JoplinItems {
  #tags: Promise<Map<string, string[]>> | undefined;

  constructor(readonly files: InputFile[]) {}

  /** Null for a text that is not from such an export. */
  async read(source: string): Promise<Partial<ParsedNote> | 'no-note' | null> {
    const item = itemIn(source);
    if (!item) return null;
    const { title, body, fields } = item;
    if (fields.type_ !== NOTE) return 'no-note';
    return {
      title,
      body,
      tags: (await (this.#tags ??= readTagsByNote(this.files))).get(fields.id ?? '')?.toSorted() ?? [],
      created: dateOf(fields.user_created_time ?? fields.created_time),
      updated: dateOf(fields.user_updated_time ?? fields.updated_time),
      trashed: dateOf(fields.deleted_time) !== null,
    };
  }
}
