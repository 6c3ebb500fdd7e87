// Finds links, tags, tasks and attachments in a note's text without building a syntax tree.

/** Text as found, and the index in the note at which it starts. */
export interface Found {
  text: string;
  from: number;
}

export interface TaskLine {
  /** The index of the checkbox's opening bracket, and the index just after its closing one. */
  boxFrom: number;
  boxTo: number;
  lineFrom: number;
  lineTo: number;
  isDone: boolean;
  text: string;
}

/** Two devices that tick one box at once leave two marks in it, and two that untick it leave two spaces. */
export const TASK_BOX = /\[[ xX]+\](?=\s|$)/;
export const WIKI_LINK = /\[\[([^[\]|\n]+)(?:\|([^[\]\n]*))?\]\]/;
/** A tag needs a letter, so that "#1" is none. */
export const HASH_TAG = /#((?=[\p{N}_/-]*\p{L})[\p{L}\p{N}_][\p{L}\p{M}\p{N}_/-]*)/u;
export const ATTACHMENT_SCHEME = 'attachment:';

const TASK_LINE = new RegExp(String.raw`^([ \t>]*(?:[-*+]|\d+[.)])[ \t]+)(${TASK_BOX.source})[^\n]*`, 'gm');
const FENCED_CODE =
  /^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)?(`{3,}(?=[^`\n]*$)|~{3,}).*\n[^]*?(?:^[ \t>]*\1[`~]*[ \t]*$|(?![^]))/gm;
const INLINE_CODE = /(?<![`\\])(`+)(?!`)[^\n]*?[^`\n]\1(?!`)/g;

/** The same text with code blanked out, so that indexes still hold. */
export function withoutCode(body: string): string {
  const blank = (code: string): string => code.replace(/[^\n]/g, '\0');
  return body.replace(FENCED_CODE, blank).replace(INLINE_CODE, blank);
}

/** The names that `[[links]]` lead to. */
export function findLinks(body: string): Found[] {
  const links = withoutCode(body).matchAll(new RegExp(String.raw`(?<!\\)${WIKI_LINK.source}`, 'g'));
  // Inside a table, the bar before a label is escaped.
  return Array.from(links, ({ 1: name = '', index }) => ({ text: name.replace(/\\$/, ''), from: index + 2 }));
}

export function findTags(body: string): string[] {
  const tags = withoutCode(body).matchAll(new RegExp(String.raw`(?<!\S)${HASH_TAG.source}`, 'gu'));
  return Array.from(tags, ([, tag = '']) => tag);
}

export function findTasks(body: string): TaskLine[] {
  return Array.from(
    withoutCode(body).matchAll(TASK_LINE),
    ({ 0: line, 1: lead = '', 2: box = '', index }) => {
      const boxFrom = index + lead.length;
      const boxTo = boxFrom + box.length;
      const lineTo = index + line.length;
      return {
        boxFrom,
        boxTo,
        lineFrom: index,
        lineTo,
        isDone: /x/i.test(box),
        text: body.slice(boxTo, lineTo).trim(),
      };
    },
  );
}

export function findAttachments(body: string): string[] {
  return Array.from(
    body.matchAll(new RegExp(String.raw`${ATTACHMENT_SCHEME}(\w+)`, 'g')),
    ([, id = '']) => id,
  );
}

/** A link may name a heading after the note, as in `Plans#May`, unless that whole text is a note's name. */
export function namesMeantBy(link: string): string[] {
  const beforeHeading = link.replace(/(?<=.)#.*/, '');
  return beforeHeading === link ? [link] : [link, beforeHeading];
}

/** A clip's source is an ordinary link, which other apps can follow. Its title ties it to the clip. */
export const clipTitle = (clipId: string): string => `"clip:${clipId}"`;
export const clipIdIn = (linkTitle: string): string | undefined => /^"clip:(\w+)"$/.exec(linkTitle)?.[1];
