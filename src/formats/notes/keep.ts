import type { Element } from 'hast';
import { referenceTo } from '../../notes/markdown/reference';
import { nameOf, type InputFile } from '../archive/file';
import { isObject, isYes, objectsIn, textIn, type LooseObject } from '../loose-values';
import { Attached } from './attachments';
import { attribute, findAll, hasClass, parseHtml, typedText } from './html-tree';
import { dateOf, noteOf, paragraphs, type ParsedNote } from './model';
import type { Neighbours } from './neighbours';

/** What Takeout's JSON and its HTML have in common. */
interface KeepNote extends Partial<ParsedNote> {
  text: string;
  items: { text: string; isChecked: boolean }[];
  links: string[];
  files: { address: string; type?: string }[];
}

const KEEP_FIELDS = [
  'textContent',
  'listContent',
  'userEditedTimestampUsec',
  'createdTimestampUsec',
  'isTrashed',
];

export function isKeepJson(value: unknown): value is LooseObject {
  return (
    isObject(value) && KEEP_FIELDS.filter((field) => field in value).length >= ('title' in value ? 1 : 2)
  );
}

export function fromKeepJson(note: LooseObject): KeepNote {
  const each = (field: string): LooseObject[] => objectsIn(note[field]);
  return {
    title: textIn(note.title),
    text: textIn(note.textContent),
    items: each('listContent').map((item) => ({ text: textIn(item.text), isChecked: isYes(item.isChecked) })),
    links: each('annotations').map(({ url }) => textIn(url)),
    files: each('attachments').map((file) => ({
      address: textIn(file.filePath),
      type: textIn(file.mimetype),
    })),
    tags: each('labels').map(({ name }) => textIn(name)),
    pinned: isYes(note.isPinned),
    archived: isYes(note.isArchived),
    trashed: isYes(note.isTrashed),
    created: dateOf(note.createdTimestampUsec),
    updated: dateOf(note.userEditedTimestampUsec),
  };
}

function classed(parent: Element | undefined, ...names: string[]): Element[] {
  return findAll(parent, (element) => names.some((name) => hasClass(element, name)));
}

/** Null for any other page. Only class names are relied on, since they are the same in every language. */
export function fromKeepHtml(html: string): KeepNote | null {
  if (!/class=["']?heading/i.test(html)) return null;
  const [note] = classed(parseHtml(html), 'note');
  const [heading] = classed(note, 'heading');
  const [content] = classed(note, 'content', 'list');
  if (!note || !heading || !(content || classed(note, 'title', 'attachments')[0])) return null;
  const is = (state: string): boolean => hasClass(note, state) || classed(note, state).length > 0;
  const items = classed(content, 'listitem').map((item) => ({
    text: typedText(classed(item, 'text')[0] ?? item),
    isChecked: hasClass(item, 'checked') || typedText(classed(item, 'bullet')[0]).includes('☑'),
  }));
  const addresses = (section: string): string[] =>
    classed(note, section)
      .flatMap((part) => findAll(part, ({ properties }) => 'src' in properties || 'href' in properties))
      .map((element) => attribute(element, 'src') || attribute(element, 'href'));
  return {
    title: typedText(classed(note, 'title')[0]),
    text: items.length > 0 ? '' : typedText(content),
    items,
    links: addresses('chips').filter((address) => /^https?:/i.test(address)),
    files: addresses('attachments').map((address) => ({ address })),
    tags: classed(note, 'label', 'label-name').map(typedText),
    pinned: is('pinned'),
    archived: is('archived'),
    trashed: is('trashed'),
    updated: dateOf(heading.children.map((node) => (node.type === 'text' ? node.value : '')).join(' ')),
  };
}

export async function readKeepNote(
  keep: KeepNote,
  file: InputFile,
  neighbours: Neighbours,
): Promise<ParsedNote> {
  const attached = new Attached();
  for (const { address, type } of keep.files) await neighbours.attach(file, address, attached, type);
  const tasks = keep.items
    .filter(({ text }) => text.trim())
    .map(({ text, isChecked }) => `- [${isChecked ? 'x' : ' '}] ${text.trim().replace(/\s*\n/g, '\n  ')}`);
  const written = paragraphs(keep.text, tasks.join('\n'));
  const links = keep.links.filter((link) => !written.includes(link));
  const body = paragraphs(written, links.join('\n'), ...attached.attachments.map(referenceTo));
  // A note that was only a picture is still listed when the picture is missing.
  const standIn = keep.title ? '' : keep.files.map(({ address }) => nameOf(address)).join('\n');
  const { attachments, warnings } = attached;
  return noteOf({ ...keep, body: body || standIn, attachments, warnings });
}
