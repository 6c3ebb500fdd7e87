import type { InputFile } from '../archive/file';
import { Attached } from './attachments';
import { readFrontMatter } from './front-matter';
import { noteNameOf, rewriteLinks } from './markdown-links';
import { cleanText, noteOf, paragraphs, type NoteFormat, type ParsedNote } from './model';
import type { Neighbours } from './neighbours';
import { splitTags } from './simplenote';

const OPENING_HEADING = /^\s*# +(\S.*)(?:\n+|$)/;
const OWN_EXPORT = /^---\ntitle: ".*"\n(?:(?:tags|aliases):\n(?: {2}- .*\n)+)*created: \S+Z\nupdated: \S+Z\n/;
const MARKDOWN_SIGNS = /^(?:#{1,6} |```|- \[[ x]\] )|\[\[|\]\(/m;

/** A heading names a note if it opens the text and is the only one of its rank, and the name is not a day's. */
function splitHeading(text: string, name: string, isNamedByFile: boolean): { title: string; body: string } {
  const [opening = '', heading = ''] = OPENING_HEADING.exec(text) ?? [];
  const rest = text.slice(opening.length);
  const isTitle =
    heading.trim() === name || (heading && !isNamedByFile && /\p{L}/u.test(name) && !/^# /m.test(rest));
  return isTitle ? { title: heading, body: rest } : { title: name, body: text };
}

/** Markdown and plain text differ only in what they happen to hold. `known` takes the place of front matter. */
export async function readTextNote(
  source: string,
  file: InputFile,
  neighbours: Neighbours,
  known?: Partial<ParsedNote>,
): Promise<{ format: NoteFormat; note: ParsedNote }> {
  const whole = cleanText(source);
  const matter = known ? { fields: known, others: '', text: known.body ?? '' } : readFrontMatter(whole);
  const { body: text, tags } = matter ? { body: matter.text, tags: [] } : splitTags(whole);
  const name = noteNameOf(file.path);
  const stated = matter?.fields.title;
  const { title, body } =
    stated === undefined
      ? splitHeading(text, name, neighbours.isInObsidianVault(file))
      : { title: stated, body: text };

  const attached = new Attached();
  // Other apps put blank lines around a text. Ours writes it as it is.
  const written = OWN_EXPORT.test(whole) ? body : body.replace(/^\s*\n/, '').trimEnd();
  const linked = await rewriteLinks(written, { file, neighbours, attached });
  const note = noteOf({
    tags,
    trashed: /(?:^|\/)\.trash\//.test(file.path),
    ...matter?.fields,
    title,
    aliases: [...(matter?.fields.aliases ?? []), name],
    body: matter?.others ? paragraphs(linked, `\`\`\`yaml\n${matter.others}\n\`\`\``) : linked,
    attachments: attached.attachments,
    warnings: attached.warnings,
  });
  return { format: matter || MARKDOWN_SIGNS.test(text) ? 'markdown' : 'text', note };
}
